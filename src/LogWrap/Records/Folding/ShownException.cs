namespace LogWrap.Records;

/// <summary>What is remembered of an exception that was shown in full. It holds only hashes, and is reused.</summary>
internal sealed class ShownException
{
    // Frames beyond this number are not remembered, so a repeat shows them again.
    private const int MaxOwnFrames = 64;

    private readonly int[] _ownFrames = new int[MaxOwnFrames];
    private int _ownFrameCount;

    /// <summary>A hash of the types, the messages and the frames that threw, or null for no exception.</summary>
    public long? Hash { get; private set; }

    public DateTimeOffset? Time { get; private set; }

    /// <summary>The record's time as its log wrote it, if that could not be parsed.</summary>
    public string? TimeText { get; private set; }

    public void Reset(long? hash, DateTimeOffset? time, string? timeText) =>
        (Hash, Time, TimeText, _ownFrameCount) = (hash, time, timeText, 0);

    public bool HasOwnFrame(ReadOnlySpan<char> frame) =>
        _ownFrames.AsSpan(0, _ownFrameCount).Contains(string.GetHashCode(frame));

    public void AddOwnFrame(ReadOnlySpan<char> frame)
    {
        if (_ownFrameCount < MaxOwnFrames && !HasOwnFrame(frame))
        {
            _ownFrames[_ownFrameCount++] = string.GetHashCode(frame);
        }
    }

    public void CopyFrom(ShownException other)
    {
        (Hash, Time, TimeText, _ownFrameCount) = (other.Hash, other.Time, other.TimeText, other._ownFrameCount);
        other._ownFrames.CopyTo(_ownFrames, 0);
    }
}
