using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>
/// The named values of an entry's scopes and state. If a name occurs twice, the state's or the innermost scope's value
/// is kept. Rent an instance, and dispose of it.
/// </summary>
internal sealed class EntryValues : IDisposable
{
    private const string OriginalFormat = "{OriginalFormat}";

    // Clearing a dictionary takes time in proportion to its capacity, so a large instance is not reused.
    private const int MaxCachedCount = 256;

    [ThreadStatic]
    private static EntryValues? s_cached;

    private readonly Dictionary<string, int> _indexes = new(new NameComparer());
    private string? _messageTemplate;
    private bool _isReadingState;

    public List<(string Key, object? Value, bool IsFromState)> Pairs { get; } = [];

    /// <summary>
    /// Whether the message was made from a template. Any other state formats itself, and may leave values out of its
    /// message on purpose, as the states that redact HTTP headers do.
    /// </summary>
    public bool HasMessageTemplate => _messageTemplate is not null;

    public static EntryValues Rent()
    {
        // A value's ToString may log, so the instance is not in the cache while it is in use.
        EntryValues values = s_cached ?? new EntryValues();
        s_cached = null;
        return values;
    }

    /// <summary>Returns a key without the <c>@</c> or <c>$</c> that a message template may put before a name.</summary>
    public static ReadOnlySpan<char> NameOf(string key) => key.AsSpan().TrimStart("@$");

    /// <summary>Collects the values. This runs the program's own code, which may throw.</summary>
    public void Read(object? state, IExternalScopeProvider? scopes)
    {
        scopes?.ForEachScope(static (scope, values) => values.AddAll(scope), this);
        _messageTemplate = null;
        _isReadingState = true;
        AddAll(state);
    }

    public int IndexOf(string name) => _indexes.GetValueOrDefault(name, -1);

    /// <summary>Whether the message's template has a placeholder with this name.</summary>
    public bool IsInMessage(ReadOnlySpan<char> name)
    {
        for (ReadOnlySpan<char> rest = _messageTemplate; rest.IndexOf('{') is >= 0 and int open;)
        {
            bool isEscaped = rest[open..] is [_, '{', ..];
            rest = rest[(open + (isEscaped ? 2 : 1))..].TrimStart("@$");
            if (!isEscaped && rest.StartsWith(name) && rest[name.Length..] is ['}' or ':' or ',', ..])
            {
                return true;
            }
        }

        return false;
    }

    public void Dispose()
    {
        if (Pairs.Count <= MaxCachedCount)
        {
            Pairs.Clear();
            _indexes.Clear();
            _messageTemplate = null;
            _isReadingState = false;
            s_cached = this;
        }
    }

    // The two usual kinds of collection are read without an enumerator, which would be allocated.
    private void AddAll(object? state)
    {
        if (state is IReadOnlyList<KeyValuePair<string, object?>> list)
        {
            for (int index = 0; index < list.Count; index++)
            {
                (string key, object? value) = list[index];
                Add(key, value);
            }
        }
        else if (state is Dictionary<string, object?> dictionary)
        {
            foreach ((string key, object? value) in dictionary)
            {
                Add(key, value);
            }
        }
        else if (ScopeFormatter.GetPairs(state) is { } pairs)
        {
            foreach ((object? key, object? value) in pairs)
            {
                Add(key as string, value);
            }
        }
    }

    private void Add(string? key, object? value)
    {
        if (key == OriginalFormat)
        {
            _messageTemplate = value as string;
        }
        else if (key is not null && _indexes.TryGetValue(key, out int index))
        {
            Pairs[index] = (key, value, _isReadingState);
        }
        else if (key is not null)
        {
            _indexes.Add(key, Pairs.Count);
            Pairs.Add((key, value, _isReadingState));
        }
    }

    private sealed class NameComparer : IEqualityComparer<string>
    {
        public bool Equals(string? x, string? y) => NameOf(x!).SequenceEqual(NameOf(y!));

        public int GetHashCode(string key) => string.GetHashCode(NameOf(key));
    }
}
