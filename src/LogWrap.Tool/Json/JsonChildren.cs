using System.Text.Json;

namespace LogWrap.Tool.Json;

/// <summary>Walks an object's members or an array's items, and throws <see cref="JsonException"/> at a fault.</summary>
/// <remarks>
/// It is faster than <see cref="Utf8JsonReader"/>, on the thread that sets the tool's pace. A test holds the two to
/// the same answers.
/// </remarks>
/// <param name="json">Text that starts with a brace or a bracket.</param>
/// <param name="depth">How many objects and arrays are open, with this one.</param>
internal ref struct JsonChildren(ReadOnlySpan<byte> json, int depth = 1)
{
    private const int MostDepth = 64;

    private readonly ReadOnlySpan<byte> _json = json;
    private int _read = 1;

    /// <summary>The length of the whole object or array, once there is no next child.</summary>
    public int Length { get; private set; }

    public readonly bool IsFollowedByText => SkipSpace(Length) < _json.Length;

    /// <summary>Empty for an array's item.</summary>
    public JsonPlace NamePlace { get; private set; }

    public bool IsNameEscaped { get; private set; }

    public JsonPlace ValuePlace { get; private set; }

    public readonly JsonSlice Name => NamePlace.In(_json);

    public readonly JsonSlice Value => ValuePlace.In(_json);

    public bool MoveNext()
    {
        bool isObject = _json[0] == '{';
        int index = SkipSpace(_read);
        if (JsonScalars.Has(_json, index, isObject ? '}' : ']'))
        {
            Length = index + 1;
            return false;
        }

        if (_read > 1)
        {
            index = SkipSpace(JsonScalars.Past(_json, index, ','));
        }

        if (isObject)
        {
            int nameEnd = JsonScalars.StringEnd(_json, index, out bool isEscaped);
            NamePlace = new JsonPlace(index, nameEnd - index);
            IsNameEscaped = isEscaped;
            index = SkipSpace(JsonScalars.Past(_json, SkipSpace(nameEnd), ':'));
        }

        bool isNested = JsonScalars.Has(_json, index, '{') || JsonScalars.Has(_json, index, '[');
        _read = isNested ? NestedEnd(index) : JsonScalars.End(_json, index);
        ValuePlace = new JsonPlace(index, _read - index);
        return true;
    }

    private readonly int NestedEnd(int start)
    {
        JsonChildren nested = depth < MostDepth ? new(_json[start..], depth + 1) : throw new JsonException();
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
