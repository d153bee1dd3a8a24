namespace LogWrap.Reading;

/// <summary>Where a frame's parts lie in its line. Unlike the <see cref="FrameLine"/>, it can be kept.</summary>
internal readonly record struct FrameRanges(
    FrameRange Indentation,
    FrameRange Prefix,
    FrameRange Method,
    FrameRange Parameters,
    FrameRange Suffix,
    FrameRange Path,
    FrameRange LineNumber,
    FrameRange Repeats);

/// <summary>A frame is at most 8 Ki characters long, so 16 bits hold any place in it.</summary>
internal readonly record struct FrameRange(ushort Start, ushort Length)
{
    public static FrameRange Of(ReadOnlySpan<char> line, ReadOnlySpan<char> slice) =>
        line.Overlaps(slice, out int start) ? new((ushort)start, (ushort)slice.Length) : default;

    public ReadOnlySpan<char> In(ReadOnlySpan<char> line) => line.Slice(Start, Length);
}
