namespace LogWrap.Output;

/// <summary>A lock that the program can hold too, and which is therefore never waited for without end.</summary>
internal readonly ref struct HeldLock
{
    private readonly object? _held;

    private HeldLock(object held) => _held = held;

    public bool IsHeld => _held is not null;

    public static HeldLock TryEnter(object target, int milliseconds) =>
        Monitor.TryEnter(target, milliseconds) ? new HeldLock(target) : default;

    public void Dispose()
    {
        if (_held is not null)
        {
            Monitor.Exit(_held);
        }
    }
}
