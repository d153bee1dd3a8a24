namespace LogWrap.Buffers;

internal static class SpanExtensions
{
    /// <summary>Returns the items before the index that a search returned, or all of them if it found none.</summary>
    public static ReadOnlySpan<T> Before<T>(this ReadOnlySpan<T> items, int index) =>
        index < 0 ? items : items[..index];

    /// <summary>Searches from an index on, as a string's IndexOf can. Returns an index in the whole, or -1.</summary>
    public static int IndexFrom<T>(this ReadOnlySpan<T> items, int start, T value)
        where T : IEquatable<T> => Offset(start, items[start..].IndexOf(value));

    /// <inheritdoc cref="IndexFrom{T}(ReadOnlySpan{T}, int, T)"/>
    public static int IndexFrom<T>(this ReadOnlySpan<T> items, int start, T first, T second)
        where T : IEquatable<T> => Offset(start, items[start..].IndexOfAny(first, second));

    /// <inheritdoc cref="IndexFrom{T}(ReadOnlySpan{T}, int, T)"/>
    public static int IndexFrom(
        this ReadOnlySpan<char> text, int start, string value, StringComparison comparison = StringComparison.Ordinal)
        => Offset(start, text[start..].IndexOf(value, comparison));

    private static int Offset(int start, int found) => found < 0 ? -1 : start + found;
}
