using LogWrap.Buffers;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>Writes the text that folding generates: shortened frames, and counts such as "... 7 frames in X".</summary>
internal readonly struct FoldedRowWriter(RecordDraft draft)
{
    /// <summary>Appends a frame, without the first <paramref name="typeStart"/> characters of its type.</summary>
    public void AppendFrame(FrameLine frame, MethodName name, int typeStart, ReadOnlySpan<char> path, bool isOwn)
    {
        AppendIndentation(frame.Indentation);
        StyleRole rowRole = isOwn ? StyleRole.None : StyleRole.LibraryFrame;
        draft.SetRole(rowRole);
        draft.Text.Append("at ");
        draft.SetRole(isOwn ? StyleRole.OwnFrame : rowRole);
        CSharpNames.AppendMethod(name, typeStart, frame.Suffix, ref draft.Text);
        draft.SetRole(rowRole);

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
        draft.SetRole(StyleRole.None);
    }

    public void AppendFoldedCount(FrameLine first, int count, ReadOnlySpan<char> library, bool hasOthers)
    {
        StartCount(first.Indentation);
        draft.Text.AppendNumber(count);
        draft.Text.Append(" frames in ");
        draft.Text.Append(library);
        draft.Text.Append(hasOthers ? " and others" : "");
        draft.SetRole(StyleRole.None);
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
        draft.SetRole(StyleRole.None);
    }

    public void AppendAsAbove()
    {
        StartCount(indentation: "   ");
        draft.Text.Append("as above");
        draft.SetRole(StyleRole.None);
    }

    public void AppendAsAboveUpTo(FrameLine frame, MethodName name, int typeStart)
    {
        StartCount(indentation: "   ");
        draft.Text.Append("as above, up to ");
        CSharpNames.AppendMethod(name, typeStart, frame.Suffix, ref draft.Text);
        draft.SetRole(StyleRole.None);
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
        draft.SetRole(StyleRole.Note);
        draft.Text.Append(words);
        draft.SetRole(StyleRole.None);
    }

    public void SetRole(StyleRole role) => draft.SetRole(role);

    private void StartCount(ReadOnlySpan<char> indentation)
    {
        AppendIndentation(indentation);
        draft.SetRole(StyleRole.Note);
        draft.Text.Append("... ");
    }

    // The Pretty layout indents frames two cells further than their exception, whatever their original indentation.
    private void AppendIndentation(ReadOnlySpan<char> original) =>
        draft.Text.Append(draft.OpenBlock.IsPretty ? "  " : original);
}
