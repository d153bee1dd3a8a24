using System.Buffers;

namespace LogWrap.Unicode;

/// <summary>
/// The line ends of <see cref="MemoryExtensions.EnumerateLines(ReadOnlySpan{char})"/>, with their positions.
/// The adapters compile this file too.
/// </summary>
internal static class LineEnds
{
    private static readonly SearchValues<char> Characters = SearchValues.Create("\n\r\f\u0085\u2028\u2029");

    public static bool Is(char c) => c is '\n' or '\r' or '\f' or '\u0085' or '\u2028' or '\u2029';

    public static int IndexIn(ReadOnlySpan<char> text) => text.IndexOfAny(Characters);

    /// <summary>The length of the line end that is known to be at <paramref name="index"/>.</summary>
    public static int LengthAt(ReadOnlySpan<char> text, int index) => text[index..] is ['\r', '\n', ..] ? 2 : 1;

    /// <summary>Where the next line starts, when a line stops at a line end or at the end of the text.</summary>
    public static int NextStart(ReadOnlySpan<char> text, int end) =>
        end == text.Length ? end : end + LengthAt(text, end);
}
