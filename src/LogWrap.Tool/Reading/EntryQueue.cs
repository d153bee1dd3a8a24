using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Passes entries on in the order of their first lines. Those behind an open one wait, but only so many of them.
/// </summary>
internal sealed class EntryQueue(Action<Entry> print)
{
    private const int MostEntries = 1000;
    private const long MostCharacters = 2L * TextField.Limit;

    private readonly Queue<Entry> _waiting = [];
    private readonly Stack<Entry> _spare = [];
    private long _characters;

    /// <summary>Gives the blank entry that <see cref="Add"/> will add.</summary>
    public Entry Next()
    {
        if (_spare.Count == 0)
        {
            _spare.Push(new Entry());
        }

        _spare.Peek().Clear();
        return _spare.Peek();
    }

    public void Add() => _waiting.Enqueue(_spare.Pop());

    /// <summary>Prints what is ready, after a line of some length has been read.</summary>
    public void Advance(int length)
    {
        _characters = _waiting.Count > 1 ? _characters + length : 0;
        bool isCrowded = _characters > MostCharacters;
        while (_waiting.TryPeek(out Entry? first) && (first.Close is null || isCrowded || _waiting.Count > MostEntries))
        {
            first.Close?.Invoke();
            print(first);
            first.Clear();
            _spare.Push(_waiting.Dequeue());
        }
    }
}
