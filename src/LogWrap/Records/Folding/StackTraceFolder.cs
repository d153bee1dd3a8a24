using LogWrap.Reading;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>
/// Copies a record with its stack traces folded, which means that names are shortened and library frames are counted.
/// Folding reads the escaped text, so it works for every adapter and for stack traces inside a message. Text that
/// imitates a frame can do no more harm than to be shortened.
/// </summary>
internal ref struct StackTraceFolder
{
    private readonly Record _source;
    private readonly IReadOnlyList<string> _namespaces;
    private readonly FoldedRowWriter _writer;
    private StackTraceLines _lines;
    private TypeNameShortener _types;
    private SourceDirectories _directories;
    private BuildDirectory _buildDirectory;
    private RecordCopier _copier;
    private bool _needsNewline;

    private StackTraceFolder(Record source, in RecordOptions options, RecordDraft target)
    {
        _source = source;
        _namespaces = options.FoldedNamespaces ?? KnownLibraries.Namespaces;
        _lines = new StackTraceLines(source);
        _types = new TypeNameShortener(source);
        _copier = new RecordCopier(source, target);

        // Color can be on for a pipe only to let a Serilog formatter's own colours through. If the formatter wrote no
        // colours, folding must not add any.
        bool takesColor = source.Marks.Length > 0 || options.Target?.UsesColor(ColorMode.Auto) != false;
        target.UsesColor = options.Color && takesColor;
        _writer = new FoldedRowWriter(target);
    }

    /// <summary>Quickly checks whether a record might contain a stack trace. This is false for most records.</summary>
    public static bool MayHoldStackTrace(Record record)
    {
        foreach (ref readonly Block block in record.EndedBlocks)
        {
            ReadOnlySpan<char> text = record.Text[block.Start + block.HeaderLength, block.End];
            bool mayBeUnityFrame = text is [.., ')']
                && text.Contains(FrameLine.UnityLocation, StringComparison.Ordinal);
            if (text is [' ', ..] || mayBeUnityFrame || (block.IsComplex && MayHoldFrame(text)))
            {
                return true;
            }
        }

        return false;
    }

    /// <returns><paramref name="target"/>, or the original record if it contains no stack trace.</returns>
    public static RecordDraft Fold(
        RecordDraft record, in RecordOptions options, RepeatedExceptionFolder repeats, RecordDraft target)
    {
        using var folder = new StackTraceFolder(record, options, target);
        return folder.TryFold(repeats) ? target.FinishCopyOf(record) : record;
    }

    public void Dispose()
    {
        _lines.Dispose();
        _types.Dispose();
    }

    private static bool MayHoldFrame(ReadOnlySpan<char> lines) =>
        lines.Contains("at ", StringComparison.Ordinal) || lines.Contains("   ", StringComparison.Ordinal)
        || lines.Contains(StackTraceMarkers.EndOfNumbered, StringComparison.Ordinal);

    private bool TryFold(RepeatedExceptionFolder repeats)
    {
        if (!new StackTraceReader(_source, ref _lines).Read())
        {
            repeats.Fold(ref _lines);
            return false;
        }

        DuplicateRemover.RemoveCopies(ref _lines);
        FrameSelector.Classify(ref _lines, _namespaces, ref _directories);
        _types.AddAll(_lines);
        AsAboveRow? asAbove = repeats.Fold(ref _lines);
        _buildDirectory = BuildDirectory.Of(_lines, ref _directories);
        for (int index = 0; index < _lines.Count;)
        {
            int block = _lines[index].Block;
            _copier.StartBlock(_source.Blocks[block]);
            _needsNewline = false;
            while (index < _lines.Count && _lines[index].Block == block)
            {
                index += _lines[index].IsFrame ? AppendFrames(index) : AppendText(index);
                if (index - 1 == asAbove?.LineBefore)
                {
                    AppendAsAbove(asAbove.Value);
                }
            }

            _copier.EndBlock(_source.Blocks[block]);
        }

        _copier.SkipTo(_source.Text.Length);
        return true;
    }

    /// <summary>Appends the frame at an index, or the group of folded or repeating frames that starts there.</summary>
    /// <returns>The number of lines consumed.</returns>
    private int AppendFrames(int index)
    {
        if (_lines[index].IsHidden)
        {
            return AppendFrameOrGroup(index, _lines.Count);
        }

        (int length, int repeats) = RepeatFinder.CycleAt(_lines, index);
        for (int frame = index; frame < index + length;)
        {
            frame += AppendFrameOrGroup(frame, index + length);
        }

        if (repeats > 0)
        {
            StartLine(index + length);
            _writer.AppendRepeats(_lines.FrameAt(index), length, repeats);
        }

        return length * (repeats + 1);
    }

    private int AppendFrameOrGroup(int index, int limit)
    {
        if (!_lines[index].IsHidden)
        {
            AppendFrame(index);
            return 1;
        }

        int end = index;
        (int Count, int Last) folded = default;
        for (; end < limit && _lines[end].IsHidden && _lines.SharesBlock(index, end); end++)
        {
            if (_lines[end].Kind == StackTraceLineKind.FoldedFrame)
            {
                folded = (folded.Count + 1, end);
            }
        }

        if (folded.Count == 1)
        {
            AppendFrame(folded.Last);
        }
        else if (folded.Count > 1)
        {
            AppendFoldedGroup(index, end);
        }

        return end - index;
    }

    private void AppendFrame(int index)
    {
        StartLine(index);
        FrameLine frame = _lines.FrameAt(index);
        bool isOwn = _lines[index].Kind == StackTraceLineKind.OwnFrame;

        // A library's path refers to the machine that built it, so only the file name is shown.
        ReadOnlySpan<char> path = frame.Path.IsEmpty ? []
            : isOwn ? _buildDirectory.Shorten(_directories.Relative(frame.Path))
            : SourceDirectories.FileName(frame.Path);
        var name = MethodName.Of(frame.Signature);
        int typeStart = name.IsUnresolvedInterface && isOwn ? 0 : _types.ShortStart(name.Type);
        _writer.AppendFrame(frame, name, typeStart, path, isOwn);
    }

    private void AppendAsAbove(AsAboveRow row)
    {
        StartRow(_lines[row.LineBefore].Tabs);
        if (row.NamedFrame is not StackTraceLine line)
        {
            _writer.AppendAsAbove();
            return;
        }

        FrameLine frame = _lines.FrameOf(line);
        var name = MethodName.Of(frame.Signature);
        _writer.AppendAsAboveUpTo(frame, name, _types.ShortStart(name.Type));
    }

    private void AppendFoldedGroup(int start, int end)
    {
        StartLine(start);
        ReadOnlySpan<char> library = [];
        bool hasOthers = false;
        for (int index = start; index < end; index++)
        {
            // Throw helpers and awaiters appear among any library's frames, so they do not decide the library's name.
            if (_lines[index].Kind == StackTraceLineKind.FoldedFrame)
            {
                ReadOnlySpan<char> next = LibraryFrames.LibraryOf(_lines.FrameAt(index));
                ReadOnlySpan<char> shared = library.IsEmpty ? next : LibraryFrames.CommonPrefix(library, next);
                hasOthers |= shared.IsEmpty;
                library = shared.IsEmpty ? library : shared;
            }
        }

        _writer.AppendFoldedCount(_lines.FrameAt(start), end - start, library, hasOthers);
    }

    private int AppendText(int index)
    {
        StartLine(index);
        if (_lines[index].Kind == StackTraceLineKind.EndOfInner)
        {
            _writer.AppendEndOfInner(_lines.TextOf(index));
            return 1;
        }

        if (_lines[index].Kind == StackTraceLineKind.Header)
        {
            AppendExceptionType(index);
        }

        _copier.CopyTo(_lines[index].End);
        return 1;
    }

    private void AppendExceptionType(int index)
    {
        StackTraceLine line = _lines[index];
        ExceptionHeader header = _lines.HeaderAt(index);
        _copier.CopyTo(line.Start + header.Start);
        if (line.Copies > 0)
        {
            _writer.AppendTimes(line.Copies + 1);
        }

        // The runtime writes an inner or unhandled exception's type after a prefix, so no message can be joined to it.
        ReadOnlySpan<char> type = _lines.TextOf(index)[header.Start..header.End];
        bool followsPrefix = header.Start > 0 && DottedName.IsQualified(type);
        bool canShorten = type.EndsWith("Exception")
            && (followsPrefix || _types.HasCertainNamespace(type, _namespaces));
        _copier.SkipTo(line.Start + header.Start + (canShorten ? _types.ShortStart(type) : 0));
        _writer.SetRole(StyleRole.ExceptionType);
        _copier.CopyTo(line.Start + header.End);
        _writer.SetRole(StyleRole.None);
    }

    // Marks at the line's start are not copied yet, so that a rewritten line does not take on the theme's style.
    private void StartLine(int index)
    {
        _copier.SkipTo(_lines[index].Start, withEndMarks: false);
        StartRow(_lines[index].Tabs);
    }

    private void StartRow(int tabs)
    {
        _copier.Append(_needsNewline ? "\n" : "");
        for (; tabs > 0; tabs--)
        {
            _copier.Append("\t");
        }

        _needsNewline = true;
    }
}
