using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Json;

/// <summary>A view of one validated JSON value, which is parsed on demand. An empty slice means no value.</summary>
internal readonly ref struct JsonSlice(ReadOnlySpan<byte> raw, bool isEscaped = false)
{
    // The first character tells a value's kind. It is zero for a missing value, as it is in a default slice.
    private readonly char _first = raw.IsEmpty ? '\0' : (char)raw[0];

    public ReadOnlySpan<byte> Raw { get; } = raw;

    /// <summary>Whether the value is present and is not JSON's <c>null</c>.</summary>
    public bool HasValue => _first is not ('\0' or 'n');

    public bool IsString => _first == '"';

    public bool IsObject => _first == '{';

    public bool IsArray => _first == '[';

    public bool IsNumber => _first == '-' || char.IsAsciiDigit(_first);

    /// <summary>A string's unescaped text without its quotes, or the raw JSON of any other value.</summary>
    public ReadOnlySpan<byte> Utf8
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsEscaped ? Unescape(Raw) : IsString ? Raw[1..^1] : Raw;
    }

    /// <summary>Whether the value is a string with a backslash in it.</summary>
    public bool IsEscaped { get; } = isEscaped;

    /// <summary>The value of an object's first member with the given name, or else an empty slice.</summary>
    public JsonSlice this[ReadOnlySpan<byte> name] => IsObject ? Find(name) : default;

    /// <summary>Enumerates an object's members or an array's items. Any other value has no children.</summary>
    public JsonEnumerator Children() => new(IsObject || IsArray ? Raw : "[]"u8);

    /// <summary>Appends <see cref="Utf8"/>, or nothing for null. Only a very long escaped string allocates.</summary>
    public void AppendTo(LimitedText text)
    {
        const int MaxPooledLength = 1024 * 1024;
        if (IsString && !IsEscaped)
        {
            text.Append(Raw[1..^1]);
        }
        else if (IsString && Raw.Length <= MaxPooledLength)
        {
            byte[] buffer = ArrayPool<byte>.Shared.Rent(Raw.Length);
            text.Append(JsonEscapes.Unescape(Raw[1..^1], buffer));
            ArrayPool<byte>.Shared.Return(buffer);
        }
        else if (HasValue)
        {
            text.Append(Utf8);
        }
    }

    public override string ToString() => Encoding.UTF8.GetString(Utf8);

    private JsonSlice Find(ReadOnlySpan<byte> name)
    {
        for (JsonEnumerator members = Children(); members.MoveNext();)
        {
            if (members.Name.Utf8.SequenceEqual(name))
            {
                return members.Value;
            }
        }

        return default;
    }

    private static ReadOnlySpan<byte> Unescape(ReadOnlySpan<byte> quoted) =>
        JsonEscapes.Unescape(quoted[1..^1], new byte[quoted.Length]);
}
