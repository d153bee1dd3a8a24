namespace LogWrap.Output;

/// <summary>
/// Replaces <see cref="Console"/>'s writers with capturing writers, and restores them. The originals are never called
/// meanwhile: on Unix they lock <see cref="Console.Out"/> last, while a capturing writer's caller locks it first.
/// </summary>
/// <remarks>
/// The runtime takes two nested locks on <see cref="Console.Out"/> for each write. If the writer is replaced between
/// the two locks, two writes can deadlock. Holding the incoming writer's lock during the replacement prevents this.
/// </remarks>
internal sealed class ConsoleCapture(TextWriter output, TextWriter? error)
{
    private const int LockMilliseconds = 1000;

    private readonly CapturedWriter[] _writers =
    [
        new(output, static () => Console.Out, Console.SetOut),
        .. error is null ? (CapturedWriter[])[] : [new(error, static () => Console.Error, Console.SetError)],
    ];

    /// <summary>Takes the lock that the caller must hold around <see cref="Install"/>.</summary>
    public TimedLock LockCapturingWriter() => TimedLock.TryEnter(_writers[0].Capturing, LockMilliseconds);

    /// <summary>Takes the lock that the caller must hold around <see cref="Restore"/>.</summary>
    public TimedLock LockOriginalWriter() =>
        TimedLock.TryEnter(_writers[0].Original ?? _writers[0].Capturing, LockMilliseconds);

    public void SaveOriginals() => Array.ForEach(_writers, writer => writer.SaveOriginal());

    /// <summary>Installs the capturing writers, unless the program has replaced the saved originals.</summary>
    public void Install() => Array.ForEach(_writers, writer => writer.Install());

    /// <summary>Restores the original writers, unless the program has replaced the capturing writers.</summary>
    public void Restore() => Array.ForEach(_writers, writer => writer.Restore());

    private sealed class CapturedWriter(TextWriter capturing, Func<TextWriter> get, Action<TextWriter> set)
    {
        public TextWriter Capturing { get; } = TextWriter.Synchronized(capturing);

        public TextWriter? Original { get; private set; }

        public void SaveOriginal() => Original = get() == Capturing ? Original : get();

        public void Install()
        {
            if (get() == Original)
            {
                set(Capturing);
            }
        }

        public void Restore()
        {
            if (Original is not null && get() == Capturing)
            {
                set(Original);
            }
        }
    }
}
