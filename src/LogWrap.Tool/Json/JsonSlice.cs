using System.Buffers;
using System.Text;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Json;

/// <summary>A view of one validated JSON value, which is parsed on demand. An empty slice means no value.</summary>
internal readonly ref struct JsonSlice(ReadOnlySpan<byte> raw, bool isEscaped = false)
{
    public ReadOnlySpan<byte> Raw { get; } = raw;

    /// <summary>Whether the value is present and is not JSON's <c>null</c>.</summary>
    public bool HasValue => !Raw.IsEmpty && Raw[0] != 'n';

    public bool IsString => Raw is [(byte)'"', ..];

    public bool IsObject => Raw is [(byte)'{', ..];

    public bool IsArray => Raw is [(byte)'[', ..];

    public bool IsNumber => Raw is [(byte)'-' or (>= (byte)'0' and <= (byte)'9'), ..];

    /// <summary>A string's unescaped text without its quotes, or the raw JSON of any other value.</summary>
    public ReadOnlySpan<byte> Utf8 => !IsString ? Raw : IsEscaped ? Unescape(new byte[Raw.Length]) : Raw[1..^1];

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
            text.Append(Unescape(buffer));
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

    private ReadOnlySpan<byte> Unescape(byte[] buffer) => JsonEscapes.Unescape(Raw[1..^1], buffer);
}
