using System.Runtime.CompilerServices;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// The short way for the usual block, which is known from composing to be printable ASCII whose styles all end in it.
/// It declines whatever is unusual, and tests hold the rest equal to <see cref="RecordWriter"/>.
/// </summary>
internal static class AsciiRows
{
    /// <summary>Whether the block is its own output, but for the newline.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsOneFlushRow(ReadOnlySpan<char> content, in Block block, int width) =>
        block.FirstIndent == 0 && (width == RecordWriter.NoWidth || (content.Length - block.StyleLength <= width && EscapeSequence.TrimEndStyles(content) is [.., not ' ']));

    /// <summary>Appends the block's rows, or nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryAppend(ReadOnlySpan<char> content, in Block block, ReadOnlySpan<StyleMark> marks, int width, LongWords longWords, ref CharBuffer output)
    {
        if (width == RecordWriter.NoWidth)
        {
            output.AppendRow(block.FirstIndentAt(RecordWriter.NominalWidth), content);
            return true;
        }

        // Narrower than 3 cells, an indent has to shrink.
        int before = output.Length;
        bool isDone = width > 2
            && (marks.IsEmpty ? TryWrap(content, block, width, longWords, ref output) : TryWrapStyled(content, block, marks, width, longWords, ref output));
        output.Length = isDone ? output.Length : before;
        return isDone;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWrap(ReadOnlySpan<char> content, in Block block, int width, LongWords longWords, ref CharBuffer output)
    {
        if (content is [] or [' ', ..])
        {
            return false;
        }

        int laterIndent = block.LaterIndentAt(width);
        for (int start = 0, indent = block.FirstIndentAt(width); start < content.Length; indent = laterIndent)
        {
            if (!AsciiFitter.TryFit(content, start, content.Length, width - indent, longWords, out LineFit line) || line.Next <= block.HeaderLength)
            {
                return false;
            }

            output.AppendRow(indent, content[start..line.End]);
            start = line.Next;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool TryWrapStyled(ReadOnlySpan<char> content, in Block block, ReadOnlySpan<StyleMark> marks, int width, LongWords longWords, ref CharBuffer output)
    {
        TextStyle style = default;
        for (int start = 0, indent = block.FirstIndentAt(width); start < content.Length; indent = block.LaterIndentAt(width))
        {
            // Styles hold no spaces, so the plain fitter finds a break once its window is widened by their length. It cannot cut among them.
            int window = Math.Min(width - indent, content.Length);
            int passed = 0;
            while (passed < marks.Length && marks[passed].Start - start <= window)
            {
                window += marks[passed++].Length;
            }

            if (content[FirstVisible(start, marks)..] is [] or [' ', ..]
                || !AsciiFitter.TryFit(content, start, content.Length, window, passed > 0 ? LongWords.Keep : longWords, out LineFit line)
                || line.Next <= block.HeaderLength)
            {
                return false;
            }

            while (passed > 0 && marks[passed - 1].Start >= line.End)
            {
                passed--;
            }

            if (content[VisibleEnd(line.End, marks[..passed]) - 1] == ' ')
            {
                return false;
            }

            output.AppendSpaces(indent);
            style.Open(ref output);
            output.Append(content[start..line.End]);
            Apply(marks[..passed], content, ref style);
            style.Close(forLegacyParser: true, ref output);
            output.Append(Environment.NewLine);
            marks = marks[passed..];
            start = line.Next;
        }

        return true;
    }

    private static int FirstVisible(int start, ReadOnlySpan<StyleMark> marks)
    {
        for (int i = 0; i < marks.Length && marks[i].Start == start; i++)
        {
            start += marks[i].Length;
        }

        return start;
    }

    private static int VisibleEnd(int end, ReadOnlySpan<StyleMark> marks)
    {
        for (int i = marks.Length - 1; i >= 0 && marks[i].Start + marks[i].Length == end; i--)
        {
            end = marks[i].Start;
        }

        return end;
    }

    // Only what was opened after the last close has to be parsed.
    private static void Apply(ReadOnlySpan<StyleMark> marks, ReadOnlySpan<char> content, ref TextStyle style)
    {
        int first = marks.Length;
        while (first > 0 && marks[first - 1].Opens)
        {
            first--;
        }

        style = first > 0 ? default : style;
        foreach (StyleMark mark in marks[first..])
        {
            style.ApplyAll(content.Slice(mark.Start, mark.Length));
        }
    }
}
