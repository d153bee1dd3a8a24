namespace LogWrap.Tool.Formats;

/// <summary>The position of one field at the start of a line.</summary>
/// <param name="Whole">The field with its own brackets.</param>
/// <param name="Value">The field without brackets or padding.</param>
/// <param name="Next">Where the rest of the line starts, which is after a bracket that ends with this field.</param>
internal readonly record struct HeaderField(Range Whole, Range Value, int Next)
{
    public bool IsTime { get; init; }

    /// <summary>Whether brackets or delimiters show where the field ends, so that it cannot be prose.</summary>
    public bool IsEnclosed { get; init; }

    /// <summary>Whether more fields follow inside one bracket, as after the time in <c>[12:00:01 INF]</c>.</summary>
    public bool IsInOpenGroup { get; init; }

    /// <summary>Returns the level that the field names. Numbers and single lower-case letters are too common.</summary>
    public RecordLevel? LevelIn(ReadOnlySpan<byte> line) =>
        line[Value] is [>= (byte)'A' and <= (byte)'Z'] or [_, _, _, ..] ? LevelNames.Parse(line[Value]) : null;

    /// <summary>Returns the nearest character before the field that is not a space, or 0 if it is in a word.</summary>
    public byte PunctuationBeforeIn(ReadOnlySpan<byte> line) =>
        line[..Whole.Start].TrimEnd((byte)' ') is [.., byte last] && !char.IsLetterOrDigit((char)last) ? last : default;
}
