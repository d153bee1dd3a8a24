namespace LogWrap.Output;

/// <summary>Whether the process is ending, or has had a signal that may end it.</summary>
/// <param name="graceMilliseconds">A program that is still running this long after a signal has survived it.</param>
internal sealed class Ending(int graceMilliseconds)
{
    private readonly object _gate = new();
    private int _causes;
    private long _survivedAt;
    private volatile bool _isUnderWay;
    private volatile bool _isCertain;

    public bool IsUnderWay => _isUnderWay;

    public bool IsCertain => _isCertain;

    public void Begin(bool isCertain)
    {
        lock (_gate)
        {
            _causes++;
            _isUnderWay = true;
            _isCertain |= isCertain;
        }
    }

    /// <summary>Starts the grace, once we no longer hold the end up ourselves.</summary>
    public void LetProceed()
    {
        lock (_gate)
        {
            _causes--;
            _survivedAt = Environment.TickCount64 + graceMilliseconds;
        }
    }

    /// <summary>Called between writes only, so that a shutdown stays impatient for as long as a stall lasts.</summary>
    public void CheckForSurvival()
    {
        lock (_gate)
        {
            _isUnderWay = _isCertain || _causes > 0 || Environment.TickCount64 < _survivedAt;
        }
    }
}
