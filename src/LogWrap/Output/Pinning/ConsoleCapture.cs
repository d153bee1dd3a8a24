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
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Slot _output = new(output, static () => Console.Out, Console.SetOut);
    private readonly Slot? _error = error is null ? null : new(error, static () => Console.Error, Console.SetError);

    /// <summary>To be held around <see cref="Take"/>.</summary>
    public HeldLock LockStandIn() => HeldLock.TryEnter(_output.StandIn, Patience);

    /// <summary>To be held around <see cref="GiveBack"/>.</summary>
    public HeldLock LockReplaced() => HeldLock.TryEnter(_output.Replaced ?? _output.StandIn, Patience);

    /// <param name="again">
    /// Whether this only undoes <see cref="GiveBack"/>, so that a writer which the program has set since stays.
    /// </param>
    public void Take(bool again)
    {
        _output.Take(again);
        _error?.Take(again);
    }

    /// <summary>Puts the replaced writers back, unless the program has set its own since.</summary>
    public void GiveBack()
    {
        _output.GiveBack();
        _error?.GiveBack();
    }

    private sealed class Slot(TextWriter standIn, Func<TextWriter> get, Action<TextWriter> set)
    {
        public TextWriter StandIn { get; } = TextWriter.Synchronized(standIn);

        public TextWriter? Replaced { get; private set; }

        public void Take(bool again)
        {
            TextWriter current = get();
            if (again ? current == Replaced : current != StandIn)
            {
                Replaced = current;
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
