using System.Text.Json;

namespace LogWrap.Tool.Json;

/// <summary>
/// Enumerates the members of the object, or the items of the array, that the text starts with. Invalid JSON throws
/// <see cref="JsonException"/>. The depth counts the open objects and arrays, including the one being enumerated.
/// It replaces the slower <see cref="Utf8JsonReader"/> because parsing is most of the cost of a search.
/// A test checks that the two agree.
/// </summary>
internal ref struct JsonEnumerator(ReadOnlySpan<byte> json, int depth = 1)
{
    private const int MaxDepth = 64;

    private readonly ReadOnlySpan<byte> _json = json;

    /// <summary>The length of the whole object or array. It is set when <see cref="MoveNext"/> returns false.</summary>
    public int Length { get; private set; }

    public readonly bool IsFollowedByText => SkipWhitespace(Length) < _json.Length;

    /// <summary>The position of the current member's name. The range is empty when enumerating an array.</summary>
    public JsonRange NameRange { get; private set; }

    public JsonRange ValueRange { get; private set; }

    public readonly JsonSlice Name => NameRange.In(_json);

    public readonly JsonSlice Value => ValueRange.In(_json);

    /// <summary>Returns the length of the valid object that the text starts with, or 0.</summary>
    public static int LengthOfObject(ReadOnlySpan<byte> text)
    {
        try
        {
            return text is [(byte)'{', ..] ? new JsonEnumerator(text, depth: 0).NestedEnd(0) : 0;
        }
        catch (JsonException)
        {
            return 0;
        }
    }

    public bool MoveNext()
    {
        bool isObject = _json[0] == '{';
        bool isFirst = ValueRange.End == 0;
        int index = SkipWhitespace(isFirst ? 1 : ValueRange.End);
        if (JsonScanner.Has(_json, index, isObject ? '}' : ']'))
        {
            Length = index + 1;
            return false;
        }

        if (!isFirst)
        {
            index = SkipWhitespace(JsonScanner.Expect(_json, index, ','));
        }

        if (isObject)
        {
            NameRange = JsonScanner.ReadString(_json, index);
            index = SkipWhitespace(JsonScanner.Expect(_json, SkipWhitespace(NameRange.End), ':'));
        }

        ValueRange = _json[index..] switch
        {
            [(byte)'"', ..] => JsonScanner.ReadString(_json, index),
            [(byte)'{' or (byte)'[', ..] => new JsonRange(index, NestedEnd(index) - index),
            _ => new JsonRange(index, JsonScanner.UnquotedEnd(_json, index) - index),
        };
        return true;
    }

    private readonly int NestedEnd(int start)
    {
        JsonEnumerator nested = depth < MaxDepth ? new(_json[start..], depth + 1) : throw new JsonException();
        while (nested.MoveNext())
        {
            // MoveNext validates each child. The children's values are not needed here.
        }

        return start + nested.Length;
    }

    private readonly int SkipWhitespace(int index) =>
        (uint)index < _json.Length && _json[index] > ' ' ? index : WhitespaceEnd(_json, index);

    private static int WhitespaceEnd(ReadOnlySpan<byte> json, int start) =>
        json.Length - json[start..].TrimStart(" \n\r\t"u8).Length;
}
