namespace LogWrap.Output;

/// <summary>
/// Puts our writers in the place of <see cref="Console"/>'s, and takes them out again. The replaced ones are only kept,
/// and never called: on Unix they lock <see cref="Console.Out"/> last, where our callers have locked it first.
/// </summary>
/// <remarks>
/// A write of the runtime's locks <see cref="Console.Out"/> twice, one inside the other, so two of them can deadlock
/// when it is replaced in between. That cannot happen while the lock of the incoming writer is held.
/// </remarks>
internal sealed class ConsoleCapture(TextWriter output, TextWriter? error)
{
    private const int LockMilliseconds = 1000;

    private readonly Slot[] _slots =
    [
        new(output, static () => Console.Out, Console.SetOut),
        .. error is null ? (Slot[])[] : [new(error, static () => Console.Error, Console.SetError)],
    ];

    /// <summary>To be held around <see cref="Install"/>.</summary>
    public TimedLock LockCapturingWriter() => TimedLock.TryEnter(_slots[0].StandIn, LockMilliseconds);

    /// <summary>To be held around <see cref="Restore"/>.</summary>
    public TimedLock LockOriginalWriter() => TimedLock.TryEnter(_slots[0].Replaced ?? _slots[0].StandIn, LockMilliseconds);

    /// <summary>Notes the writers that are to be replaced.</summary>
    public void SaveOriginals() => Array.ForEach(_slots, slot => slot.Note());

    /// <summary>Replaces those, unless the program has set its own since.</summary>
    public void Install() => Array.ForEach(_slots, slot => slot.Take());

    /// <summary>Puts the replaced writers back, unless the program has set its own since.</summary>
    public void Restore() => Array.ForEach(_slots, slot => slot.GiveBack());

    private sealed class Slot(TextWriter standIn, Func<TextWriter> get, Action<TextWriter> set)
    {
        public TextWriter StandIn { get; } = TextWriter.Synchronized(standIn);

        public TextWriter? Replaced { get; private set; }

        public void Note() => Replaced = get() == StandIn ? Replaced : get();

        public void Take()
        {
            if (get() == Replaced)
            {
                set(StandIn);
            }
        }

        public void GiveBack()
        {
            if (Replaced is not null && get() == StandIn)
            {
                set(Replaced);
            }
        }
    }
}
