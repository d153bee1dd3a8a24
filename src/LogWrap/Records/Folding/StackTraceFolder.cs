using LogWrap.Ansi;
using LogWrap.Reading;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>
/// Writes a record again with its stack traces folded. It works on the escaped text, so it
/// serves every adapter and traces inside a message, and a forged frame can only lose detail.
/// </summary>
internal ref struct StackTraceFolder
{
    private readonly Record _source;
    private readonly IReadOnlyList<string> _namespaces;
    private readonly FoldedRowWriter _text;
    private StackTraceLines _lines;
    private TypeNameShortener _types;
    private SourceDirectories _folders;
    private RecordCopier _copier;
    private bool _isInLine;

    private StackTraceFolder(Record source, in RecordOptions options, RecordDraft target)
    {
        _source = source;
        _namespaces = options.FoldedNamespaces ?? KnownLibraries.Namespaces;
        _lines = new StackTraceLines(source);
        _types = new TypeNameShortener(source);
        _copier = new RecordCopier(source, target);

        // A formatter's colours are let into a pipe, but where it wrote none, none are added.
        bool takesColor = source.Marks.Length > 0 || options.Target?.UsesColor(ColorMode.Auto) != false;
        _text = new FoldedRowWriter(target, options.Color && takesColor);
    }

    /// <summary>Rules out nearly every record at a glance.</summary>
    public static bool MayHoldTrace(Record record)
    {
        foreach (ref readonly Block block in record.EndedBlocks)
        {
            ReadOnlySpan<char> text = record.Text[block.Start + block.HeaderLength, block.End];
            if (text is [' ', ..] || (block.IsComplex && MayHoldFrame(text)))
            {
                return true;
            }
        }

        return false;
    }

    /// <returns><paramref name="target"/>, or the record itself if it holds no trace.</returns>
    public static RecordDraft Fold(RecordDraft record, in RecordOptions options, RecordDraft target)
    {
        using var folder = new StackTraceFolder(record, options, target);
        return folder.TryFold() ? target.FinishCopyOf(record) : record;
    }

    public void Dispose()
    {
        _lines.Dispose();
        _types.Dispose();
    }

    private static bool MayHoldFrame(ReadOnlySpan<char> lines) =>
        lines.Contains("at ", StringComparison.Ordinal) || lines.Contains("   ", StringComparison.Ordinal)
        || lines.Contains(StackTraceMarkers.EndOfNumbered, StringComparison.Ordinal);

    private bool TryFold()
    {
        if (!new StackTraceReader(_source, ref _lines).Read())
        {
            return false;
        }

        RepeatFinder.RemoveSecondCopy(ref _lines);
        FrameSelector.Classify(ref _lines, _namespaces, ref _folders);
        _types.AddAll(_lines);
        for (int index = 0; index < _lines.Count;)
        {
            int block = _lines[index].Block;
            _copier.StartBlock(_source.Blocks[block]);
            _isInLine = false;
            while (index < _lines.Count && _lines[index].Block == block)
            {
                index += _lines[index].IsFrame ? AppendFrames(index) : AppendText(index);
            }

            _copier.EndBlock(_source.Blocks[block]);
        }

        _copier.SkipTo(_source.Text.Length);
        return true;
    }

    /// <summary>Appends the frame at an index, with all that it stands for.</summary>
    /// <returns>How many lines that covers.</returns>
    private int AppendFrames(int index)
    {
        if (_lines[index].IsHidden)
        {
            return AppendFrameOrRun(index, _lines.Count);
        }

        (int length, int repeats) = RepeatFinder.CycleAt(_lines, index);
        for (int frame = index; frame < index + length;)
        {
            frame += AppendFrameOrRun(frame, index + length);
        }

        if (repeats > 0)
        {
            StartLine(index + length);
            _text.AppendRepeats(_lines.FrameAt(index), length, repeats);
        }

        return length * (repeats + 1);
    }

    private int AppendFrameOrRun(int index, int limit)
    {
        if (!_lines[index].IsHidden)
        {
            AppendFrame(index);
            return 1;
        }

        int end = index;
        (int Count, int Last) worthCounting = default;
        for (; end < limit && _lines[end].IsHidden && _lines.SharesBlock(index, end); end++)
        {
            if (_lines[end].Kind == LineKind.FoldedFrame)
            {
                worthCounting = (worthCounting.Count + 1, end);
            }
        }

        if (worthCounting.Count == 1)
        {
            AppendFrame(worthCounting.Last);
        }
        else if (worthCounting.Count > 1)
        {
            AppendRun(index, end);
        }

        return end - index;
    }

    private void AppendFrame(int index)
    {
        StartLine(index);
        FrameLine frame = _lines.FrameAt(index);
        bool isOwn = _lines[index].Kind == LineKind.OwnFrame;

        // A library's folders are those of the machine that built it.
        ReadOnlySpan<char> path = frame.Path.IsEmpty ? []
            : isOwn ? _folders.Relative(frame.Path)
            : SourceDirectories.FileName(frame.Path);
        var name = MethodName.Of(frame.Signature);
        _text.AppendFrame(frame, name, name.HidesClass && isOwn ? 0 : _types.ShortStart(name.Type), path, isOwn);
    }

    private void AppendRun(int start, int end)
    {
        StartLine(start);
        ReadOnlySpan<char> library = [];
        bool hasOthers = false;
        for (int index = start; index < end; index++)
        {
            // Plumbing is in any library's run, and does not name it.
            if (_lines[index].Kind == LineKind.FoldedFrame)
            {
                ReadOnlySpan<char> next = LibraryFrames.LibraryOf(_lines.FrameAt(index));
                ReadOnlySpan<char> shared = library.IsEmpty ? next : LibraryFrames.Shared(library, next);
                hasOthers |= shared.IsEmpty;
                library = shared.IsEmpty ? library : shared;
            }
        }

        _text.AppendRun(_lines.FrameAt(start), end - start, library, hasOthers);
    }

    private int AppendText(int index)
    {
        StartLine(index);
        if (_lines[index].Kind == LineKind.EndOfInner)
        {
            _text.AppendEndOfInner(_lines.TextOf(index));
            return 1;
        }

        if (_lines[index].Kind == LineKind.Header)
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
            _text.AppendTimes(line.Copies + 1);
        }

        _copier.SkipTo(line.Start + header.Start + _types.ShortStart(_lines.TextOf(index)[header.Start..header.End]));
        _text.AppendStyle(Style.Bold.Open);
        _copier.CopyTo(line.Start + header.End);
        _text.AppendStyle(Style.Bold.Close);
    }

    // A rewritten line starts without the theme's style, which stands at its start.
    private void StartLine(int index)
    {
        _copier.SkipTo(_lines[index].Start, withEndMarks: false);
        _copier.Append(_isInLine ? "\n" : "");
        _isInLine = true;
    }
}
