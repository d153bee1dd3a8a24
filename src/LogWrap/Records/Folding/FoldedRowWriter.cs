using LogWrap.Ansi;
using LogWrap.Buffers;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>The wording and the styles of a folded trace's own rows.</summary>
internal readonly struct FoldedRowWriter(RecordDraft draft, bool color)
{
    /// <param name="frame">The frame.</param>
    /// <param name="name">Its method.</param>
    /// <param name="typeStart">How much of the type's name is left off.</param>
    /// <param name="path">What is shown of its path.</param>
    /// <param name="isOwn">Whether it is the program's own.</param>
    public void AppendFrame(FrameLine frame, MethodName name, int typeStart, ReadOnlySpan<char> path, bool isOwn)
    {
        AppendIndentation(frame.Indentation);
        AppendStyle(isOwn ? "" : Style.Dim.Open);
        draft.Text.Append("at ");
        AppendStyle(isOwn ? Style.Bold.Open : "");
        CSharpNames.AppendMethod(name, typeStart, frame.Suffix, ref draft.Text);
        AppendStyle(isOwn ? Style.Bold.Close : "");

        // A line tells the overload too.
        if (!path.IsEmpty)
        {
            draft.Text.Append(' ');
            draft.Text.Append(path);
            draft.Text.Append(':');
            draft.Text.Append(frame.LineNumber);
        }
        else if (isOwn)
        {
            CSharpNames.AppendParameters(frame.Signature, ref draft.Text);
        }

        draft.Text.Append(frame.Repeats);
        AppendStyle(isOwn ? "" : Style.Dim.Close);
    }

    public void AppendRun(FrameLine first, int count, ReadOnlySpan<char> library, bool hasOthers)
    {
        StartCount(first);
        draft.Text.AppendNumber(count);
        draft.Text.Append(" frames in ");
        draft.Text.Append(library);
        draft.Text.Append(hasOthers ? " and others" : "");
        AppendStyle(Style.Dim.Close);
    }

    public void AppendRepeats(FrameLine first, int length, int repeats)
    {
        StartCount(first);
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

    /// <summary>Says before an inner exception's type how often it was thrown.</summary>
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
        if (color && sequence.Length > 0)
        {
            draft.TryAppendStyle(sequence, closes: false);
        }
    }

    private void StartCount(FrameLine first)
    {
        AppendIndentation(first.Indentation);
        AppendStyle(Style.Dim.Open);
        draft.Text.Append("... ");
    }

    // In the Pretty layout, frames are one step inside their exception.
    private void AppendIndentation(ReadOnlySpan<char> own) => draft.Text.Append(draft.OpenBlock.IsPretty ? "  " : own);
}
