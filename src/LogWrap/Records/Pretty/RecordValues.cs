using System.Runtime.InteropServices;

namespace LogWrap.Records;

/// <summary>A value of a record or of one of its scopes.</summary>
internal record struct NamedValue(ReadOnlyMemory<char> Name, object? Value)
{
    /// <summary>The value, if it is one of LogWrap's own numbers. Storing it here avoids boxing it.</summary>
    public int? Number { get; init; }

    /// <summary>The value, if it is a string.</summary>
    public string? Text { get; init; }

    /// <summary>The format that the value was asked for with.</summary>
    public string? Format { get; init; }

    /// <summary>Whether the value is shown already, as it is if it is an argument of the message.</summary>
    public bool IsShown { get; set; }

    /// <summary>Whether <c>Properties</c> leaves the value out, as it must if the value may be redacted.</summary>
    public bool IsShownOnlyByName { get; set; }
}

/// <summary>The named values of one record. Of two values with the same name, the later value is kept.</summary>
internal sealed class RecordValues : IDisposable
{
    // Clearing a dictionary takes time in proportion to its capacity, so a large instance is not reused.
    private const int MaxCachedCount = 256;

    [ThreadStatic]
    private static RecordValues? s_cached;

    private readonly Dictionary<ReadOnlyMemory<char>, int> _indexes = new(new NameComparer());
    private readonly List<NamedValue> _values = [];

    public Span<NamedValue> All => CollectionsMarshal.AsSpan(_values);

    /// <summary>The values to show after the message.</summary>
    public List<NamedValue> Selected { get; } = [];

    public static RecordValues Rent()
    {
        // A value's ToString may log, so the instance is not in the cache while it is in use.
        RecordValues values = s_cached ?? new RecordValues();
        s_cached = null;
        return values;
    }

    public void Add(NamedValue value)
    {
        if (_indexes.TryAdd(value.Name, _values.Count))
        {
            _values.Add(value);
        }
        else
        {
            _values[_indexes[value.Name]] = value;
        }
    }

    public int IndexOf(string name) => _indexes.GetValueOrDefault(name.AsMemory(), -1);

    /// <summary>Returns the index of the value with exactly this name, or else with this name in any case.</summary>
    public int IndexOfInAnyCase(string name)
    {
        int found = IndexOf(name);
        for (int index = _values.Count - 1; found < 0 && index >= 0; index--)
        {
            found = _values[index].Name.Span.Equals(name, StringComparison.OrdinalIgnoreCase) ? index : -1;
        }

        return found;
    }

    /// <summary>Inserts a value into <see cref="Selected"/>, and returns false if it is shown already.</summary>
    public bool Select(int index, string? format, int position)
    {
        if (_values[index].IsShown)
        {
            return false;
        }

        All[index].IsShown = true;
        Selected.Insert(position, _values[index] with { Format = format });
        return true;
    }

    public void Dispose()
    {
        if (_values.Count <= MaxCachedCount)
        {
            _values.Clear();
            Selected.Clear();
            _indexes.Clear();
            s_cached = this;
        }
    }

    private sealed class NameComparer : IEqualityComparer<ReadOnlyMemory<char>>
    {
        public bool Equals(ReadOnlyMemory<char> x, ReadOnlyMemory<char> y) => x.Span.SequenceEqual(y.Span);

        public int GetHashCode(ReadOnlyMemory<char> name) => string.GetHashCode(name.Span);
    }
}
