using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>The lines of an exception, and how many of its frames a repeat must have in common with it.</summary>
/// <param name="Header">The index of the outer exception's header.</param>
/// <param name="End">The index after the exception's last frame or marker.</param>
/// <param name="RequiredFrames">The number of frames in the inner exceptions, or in all of an aggregate.</param>
internal readonly record struct ExceptionLines(int Header, int End, int RequiredFrames);

/// <summary>Reduces a record's exceptions to the hashes that are needed to recognise a repeat.</summary>
internal static class ExceptionSummarizer
{
    /// <returns>The lines of the record's last exception, or null if that exception must not be shortened.</returns>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ExceptionLines? Summarize(in StackTraceLines lines, ShownException summary)
    {
        for (int index = 0; index < lines.Count; index++)
        {
            if (lines[index].Kind == StackTraceLineKind.Header)
            {
                summary.AddFirstLine(FirstLineHash(lines, index));
            }
        }

        if (FindLastException(lines) is not (int header, int end) || !CanBeShortened(lines, header, end))
        {
            return null;
        }

        int outerFrames = OuterFramesStart(lines, header, end);
        int requiredFrames = 0;
        var identity = new HashCode();
        identity.Add(string.GetHashCode(lines.TextOf(header)[lines.HeaderAt(header).Start..]));
        for (int index = header + 1; index < end; index++)
        {
            if (index < outerFrames)
            {
                identity.Add(string.GetHashCode(lines.TextOf(index)));
                identity.Add(lines[index].Copies);
                requiredFrames += lines[index].IsFrame ? 1 : 0;
            }

            if (lines[index].IsFrame)
            {
                summary.AddFrame(FrameOf(lines, index));
            }
        }

        summary.FirstLine = FirstLineHash(lines, header);
        summary.Identity = identity.ToHashCode();
        return new ExceptionLines(header, end, requiredFrames);
    }

    // The namespace is left out, because it is usually not shown.
    private static int FirstLineHash(in StackTraceLines lines, int index)
    {
        ExceptionHeader header = lines.HeaderAt(index);
        ReadOnlySpan<char> text = lines.TextOf(index);
        int start = header.Start + DottedName.LastPartStart(text[header.Start..header.End]);
        return string.GetHashCode(text[start..].TrimEnd());
    }

    private static (int Header, int End)? FindLastException(in StackTraceLines lines)
    {
        int last = lines.LastFrame;
        int end = last + 1;
        while (end < lines.Count && lines[end].Kind == StackTraceLineKind.EndOfInner)
        {
            end++;
        }

        for (int index = last - 1; index >= 0 && lines.SharesBlock(index, last); index--)
        {
            if (lines[index].Kind == StackTraceLineKind.Header && !lines.HeaderAt(index).IsInner)
            {
                return (index, end);
            }
        }

        return null;
    }

    private static bool CanBeShortened(in StackTraceLines lines, int header, int end)
    {
        int firstLine = FirstLineHash(lines, header);
        int frames = 0;
        for (int index = 0; index < lines.Count; index++)
        {
            bool isInside = index >= header && index < end;
            StackTraceLineKind kind = lines[index].Kind;

            // A reader could not tell which of two exceptions with the same first line is meant.
            bool isLookAlike = !isInside && kind == StackTraceLineKind.Header
                && FirstLineHash(lines, index) == firstLine;

            // Text among frames may be a frame that was not recognised. It can be neither removed nor moved.
            bool isAmongFrames = isInside && kind == StackTraceLineKind.Text && !lines.TextOf(index).IsWhiteSpace()
                && (lines[index - 1].IsFrame || lines[index - 1].Kind == StackTraceLineKind.EndOfInner);
            if (isLookAlike || isAmongFrames)
            {
                return false;
            }

            frames += isInside && lines[index].IsFrame ? 1 : 0;
        }

        return frames <= ShownException.MaxFrames;
    }

    /// <summary>Returns where the outer exception's frames start, or the end if they may not come last.</summary>
    private static int OuterFramesStart(in StackTraceLines lines, int header, int end)
    {
        int start = header + 1;
        bool hasSeenFrame = false;
        for (int index = start; index < end; index++)
        {
            bool isHeader = lines[index].Kind == StackTraceLineKind.Header;
            if (isHeader && (hasSeenFrame || lines.HeaderAt(index).IsNumbered))
            {
                return end;
            }

            hasSeenFrame |= lines[index].IsFrame;
            start = lines[index].IsFrame ? start : index + 1;
        }

        return start;
    }

    private static ShownFrame FrameOf(in StackTraceLines lines, int index)
    {
        int name = NameHash(lines.FrameAt(index));
        bool isOwn = lines[index].Kind == StackTraceLineKind.OwnFrame;
        return new ShownFrame(string.GetHashCode(lines.TextOf(index)), name, isOwn, lines[index].IsHidden);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int NameHash(FrameLine frame)
    {
        var name = MethodName.Of(frame.Signature);
        var text = new CharBuffer();
        CSharpNames.AppendMethod(name, DottedName.LastPartStart(name.Type), frame.Suffix, ref text);
        int hash = string.GetHashCode(text.Span);
        text.Dispose();
        return hash;
    }
}
