namespace LogWrap.Output;

/// <summary>Holds a monitor lock that is entered with a timeout, because waiting for it could deadlock.</summary>
internal readonly ref struct TimedLock
{
    private readonly object? _held;

    private TimedLock(object held) => _held = held;

    public bool IsHeld => _held is not null;

    public static TimedLock TryEnter(object target, int milliseconds) =>
        Monitor.TryEnter(target, milliseconds) ? new TimedLock(target) : default;

    public void Dispose()
    {
        if (_held is not null)
        {
            Monitor.Exit(_held);
        }
    }
}
