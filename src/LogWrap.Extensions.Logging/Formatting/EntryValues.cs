using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>
/// The named values of an entry's scopes and state. If a name occurs twice, the state's or the innermost scope's value
/// is kept. Rent an instance, and dispose of it.
/// </summary>
internal sealed class EntryValues : IDisposable
{
    private const string OriginalFormat = "{OriginalFormat}";

    [ThreadStatic]
    private static EntryValues? s_cached;

    private string? _messageTemplate;

    public List<KeyValuePair<string, object?>> Pairs { get; } = [];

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
        AddAll(state);
    }

    public int IndexOf(ReadOnlySpan<char> name)
    {
        int index = Pairs.Count - 1;
        while (index >= 0 && !NameOf(Pairs[index].Key).SequenceEqual(name))
        {
            index--;
        }

        return index;
    }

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
        Pairs.Clear();
        _messageTemplate = null;
        s_cached = this;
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
        else if (key is not null && IndexOf(NameOf(key)) is >= 0 and int index)
        {
            Pairs[index] = new(key, value);
        }
        else if (key is not null)
        {
            Pairs.Add(new(key, value));
        }
    }
}
