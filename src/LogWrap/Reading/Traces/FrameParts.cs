namespace LogWrap.Reading;

/// <summary>Where a frame's parts lie in its line. Unlike the <see cref="Frame"/>, it can be kept.</summary>
internal readonly record struct FrameParts(
    FramePart Indentation,
    FramePart Prefix,
    FramePart Method,
    FramePart Parameters,
    FramePart Suffix,
    FramePart Path,
    FramePart LineNumber,
    FramePart Repeats);

/// <summary>A frame is at most 8 Ki characters long, so 16 bits hold any place in it.</summary>
internal readonly record struct FramePart(ushort Start, ushort Length)
{
    public static FramePart Of(ReadOnlySpan<char> line, ReadOnlySpan<char> slice) =>
        line.Overlaps(slice, out int start) ? new((ushort)start, (ushort)slice.Length) : default;

    public ReadOnlySpan<char> In(ReadOnlySpan<char> line) => line.Slice(Start, Length);
}
