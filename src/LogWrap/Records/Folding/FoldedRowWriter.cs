using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Writes the text that folding generates: shortened frames, and counts such as "... 7 frames in X".</summary>
internal readonly struct FoldedRowWriter(RecordDraft draft, bool usesColor)
{
    /// <summary>
    /// Appends a shortened frame, without the first <paramref name="typeStart"/> characters of its type's name. A frame
    /// of the program's own code (<paramref name="isOwn"/>) is bold, and a library's frame is dim.
    /// </summary>
    public void AppendFrame(FrameLine frame, MethodName name, int typeStart, ReadOnlySpan<char> path, bool isOwn)
    {
        AppendIndentation(frame.Indentation);
        AppendStyle(isOwn ? "" : Style.Dim.Open);
        draft.Text.Append("at ");
        AppendStyle(isOwn ? Style.Bold.Open : "");
        CSharpNames.AppendMethod(name, typeStart, frame.Suffix, ref draft.Text);
        AppendStyle(isOwn ? Style.Bold.Close : "");

        // The line number identifies the overload, so the parameters can be dropped.
        if (!path.IsEmpty)
        {
            draft.Text.Append(' ');
            draft.Text.Append(path);
            draft.Text.Append(':');
            draft.Text.Append(frame.LineNumber);
        }
        else if (isOwn && !name.IsAccessor)
        {
            CSharpNames.AppendParameters(frame.Signature, ref draft.Text);
        }

        draft.Text.Append(frame.Repeats);
        AppendStyle(isOwn ? "" : Style.Dim.Close);
    }

    public void AppendFoldedCount(FrameLine first, int count, ReadOnlySpan<char> library, bool hasOthers)
    {
        StartCount(first.Indentation);
        draft.Text.AppendNumber(count);
        draft.Text.Append(" frames in ");
        draft.Text.Append(library);
        draft.Text.Append(hasOthers ? " and others" : "");
        AppendStyle(Style.Dim.Close);
    }

    public void AppendRepeats(FrameLine first, int length, int repeats)
    {
        StartCount(first.Indentation);
        if (length > 1)
        {
            draft.Text.Append("last ");
            draft.Text.AppendNumber(length);
            draft.Text.Append(" frames ");
        }

        draft.Text.Append("repeated ");
        draft.Text.AppendNumber(repeats);
        draft.Text.Append(repeats == 1 ? " more time" : " more times");
        AppendStyle(Style.Dim.Close);
    }

    public void AppendAsAbove()
    {
        StartCount(indentation: "   ");
        draft.Text.Append("as above");
        AppendStyle(Style.Dim.Close);
    }

    public void AppendAsAboveUpTo(FrameLine frame, MethodName name, int typeStart)
    {
        StartCount(indentation: "   ");
        draft.Text.Append("as above, up to ");
        CSharpNames.AppendMethod(name, typeStart, frame.Suffix, ref draft.Text);
        AppendStyle(Style.Dim.Close);
    }

    /// <summary>Appends a count such as "(6 times) ", which goes before the type of a repeated exception.</summary>
    public void AppendTimes(int times)
    {
        draft.Text.Append('(');
        draft.Text.AppendNumber(times);
        draft.Text.Append(" times) ");
    }

    public void AppendEndOfInner(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> words = text.TrimStart(' ');
        AppendIndentation(text[..^words.Length]);
        AppendStyle(Style.Dim.Open);
        draft.Text.Append(words);
        AppendStyle(Style.Dim.Close);
    }

    public void AppendStyle(string sequence)
    {
        if (usesColor && sequence.Length > 0)
        {
            draft.TryAppendStyle(sequence, closes: false);
        }
    }

    private void StartCount(ReadOnlySpan<char> indentation)
    {
        AppendIndentation(indentation);
        AppendStyle(Style.Dim.Open);
        draft.Text.Append("... ");
    }

    // The Pretty layout indents frames two cells further than their exception, whatever their original indentation.
    private void AppendIndentation(ReadOnlySpan<char> original) =>
        draft.Text.Append(draft.OpenBlock.IsPretty ? "  " : original);
}
