using System.Text.Json;

namespace LogWrap.Tool.Json;

/// <summary>Walks an object's members or an array's items, and throws <see cref="JsonException"/> at a fault.</summary>
/// <remarks>
/// It is faster than <see cref="Utf8JsonReader"/>, on the thread that sets the tool's pace. A test holds the two to
/// the same answers.
/// </remarks>
/// <param name="json">Text that starts with a brace or a bracket.</param>
/// <param name="depth">How many objects and arrays are open, with this one.</param>
internal ref struct JsonEnumerator(ReadOnlySpan<byte> json, int depth = 1)
{
    private const int MaxDepth = 64;

    private readonly ReadOnlySpan<byte> _json = json;

    /// <summary>The length of the whole object or array, once there is no next child.</summary>
    public int Length { get; private set; }

    public readonly bool IsFollowedByText => SkipSpace(Length) < _json.Length;

    /// <summary>Empty for an array's item.</summary>
    public JsonRange NameRange { get; private set; }

    public JsonRange ValueRange { get; private set; }

    public readonly JsonSlice Name => NameRange.In(_json);

    public readonly JsonSlice Value => ValueRange.In(_json);

    public bool MoveNext()
    {
        bool isObject = _json[0] == '{';
        bool isFirst = ValueRange.End == 0;
        int index = SkipSpace(isFirst ? 1 : ValueRange.End);
        if (JsonScanner.Has(_json, index, isObject ? '}' : ']'))
        {
            Length = index + 1;
            return false;
        }

        if (!isFirst)
        {
            index = SkipSpace(JsonScanner.Expect(_json, index, ','));
        }

        if (isObject)
        {
            NameRange = JsonScanner.ReadString(_json, index);
            index = SkipSpace(JsonScanner.Expect(_json, SkipSpace(NameRange.End), ':'));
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
            // Each is only checked.
        }

        return start + nested.Length;
    }

    private readonly int SkipSpace(int index) =>
        (uint)index < _json.Length && _json[index] > ' ' ? index : SpaceEnd(_json, index);

    private static int SpaceEnd(ReadOnlySpan<byte> json, int start) =>
        json.Length - json[start..].TrimStart(" \n\r\t"u8).Length;
}
