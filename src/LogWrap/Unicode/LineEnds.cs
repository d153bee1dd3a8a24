using LogWrap.Buffers;

namespace LogWrap.Unicode;

/// <summary>
/// Finds the positions of the line ends that <see cref="MemoryExtensions.EnumerateLines(ReadOnlySpan{char})"/>
/// recognises.
/// </summary>
internal static class LineEnds
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Is(char c) => c is '\n' or '\r' or '\f' or '\u0085' or '\u2028' or '\u2029';

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int IndexIn(ReadOnlySpan<char> text)
    {
        int index = PrintableAscii.Skip(text, 0);
        while (index < text.Length && !Is(text[index]))
        {
            index = PrintableAscii.Skip(text, index + 1);
        }

        return index < text.Length ? index : -1;
    }

    public static ReadOnlySpan<char> FirstLineOf(ReadOnlySpan<char> text) => text.Before(IndexIn(text));

    /// <summary>Returns the length of the line end at the index, which must be the start of a line end.</summary>
    public static int LengthAt(ReadOnlySpan<char> text, int index) => text[index..] is ['\r', '\n', ..] ? 2 : 1;

    /// <summary>Returns where the next line starts, given the index of a line end or of the end of the text.</summary>
    public static int NextStart(ReadOnlySpan<char> text, int end) =>
        end == text.Length ? end : end + LengthAt(text, end);
}
