namespace LogWrap.Reading;

/// <summary>The positions of a frame's parts in its line. Unlike <see cref="FrameLine"/>, it can be stored.</summary>
internal readonly record struct FrameRanges(
    FrameRange Indentation,
    FrameRange Prefix,
    FrameRange Method,
    FrameRange Parameters,
    FrameRange Suffix,
    FrameRange Path,
    FrameRange LineNumber,
    FrameRange Repeats);

/// <summary>The position of one part of a frame. A frame has at most 8,192 characters, so 16 bits suffice.</summary>
internal readonly record struct FrameRange(ushort Start, ushort Length)
{
    public static FrameRange Of(ReadOnlySpan<char> line, ReadOnlySpan<char> slice) =>
        line.Overlaps(slice, out int start) ? new((ushort)start, (ushort)slice.Length) : default;

    public ReadOnlySpan<char> In(ReadOnlySpan<char> line) => line.Slice(Start, Length);
}
