using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Passes entries on in the order of their first lines. Those behind an open one wait, but only so many of them.
/// </summary>
internal sealed class EntryQueue(Action<Entry> pass)
{
    private const int MostEntries = 1000;
    private const long MostCharacters = 2L * TextField.Limit;

    private readonly Queue<Entry> _waiting = [];
    private long _characters;
    private DateTimeOffset? _lastTime;

    public void Add(Entry entry) => _waiting.Enqueue(entry);

    public void ForgetTime() => _lastTime = null;

    /// <summary>Passes on what is ready, after a line of some length has been read.</summary>
    public void Advance(int length)
    {
        _characters = _waiting.Count > 1 ? _characters + length : 0;
        bool isCrowded = _characters > MostCharacters;
        while (_waiting.TryPeek(out Entry? first) && (first.Close is null || isCrowded || _waiting.Count > MostEntries))
        {
            first.Close?.Invoke();
            _lastTime = first.NearestTime ??= first.Time ?? _lastTime;
            pass(_waiting.Dequeue());
        }
    }
}
