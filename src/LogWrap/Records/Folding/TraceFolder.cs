using LogWrap.Reading;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>
/// The last step of composing: writes a record again with its stack traces folded. It works on the escaped text, so it
/// serves every adapter and traces inside a message, and a forged frame can only lose detail.
/// </summary>
internal ref struct TraceFolder
{
    // Longer records are left as they are, which bounds the list of lines.
    private const int LongestRecord = 4 * 1024 * 1024;
    private const string EndOfInner = "--- End of inner exception stack trace ---";

    private static readonly string[] DefaultNamespaces = ["System", "Microsoft"];

    private readonly Record _source;
    private TraceLines _lines;
    private RecordCopier _copier;
    private TraceText _text;
    private bool _isInLine;

    // Whether the exception whose frames come next has been named, so that the lines after that are its message.
    private bool _isNamed;

    private TraceFolder(Record source, in RecordOptions options, Draft target)
    {
        _source = source;
        _lines = new TraceLines(source, options.FoldedNamespaces ?? DefaultNamespaces);
        _copier = new RecordCopier(source, target);

        // A formatter's colours are let into a pipe, but where it wrote none, none are added.
        bool takesColor = source.Marks.Length > 0 || options.Target?.UsesColor(ColorMode.Auto) != false;
        _text = new TraceText(target, options.Color && takesColor);
    }

    /// <summary>Rules out nearly every record at a glance.</summary>
    public static bool MayHoldTrace(Record record)
    {
        foreach (ref readonly Block block in record.EndedBlocks)
        {
            ReadOnlySpan<char> text = record.Text[block.Start + block.HeaderLength, block.End];
            if (block.IsComplex ? text.Contains("at ", StringComparison.Ordinal) : text is [' ', ..])
            {
                return record.Text.Length <= LongestRecord;
            }
        }

        return false;
    }

    /// <returns><paramref name="target"/>, or the record itself if it holds no trace.</returns>
    public static Draft Fold(Draft record, in RecordOptions options, Draft target)
    {
        using var folder = new TraceFolder(record, options, target);
        return folder.TryFold() ? target.FinishCopyOf(record) : record;
    }

    public void Dispose() => _lines.Dispose();

    private bool TryFold()
    {
        _lines.Read();
        if (_lines.LastFrame < 0)
        {
            return false;
        }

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
        _isNamed = false;
        if (_lines[index].Kind == TraceLineKind.FoldedFrame)
        {
            return AppendFrameOrRun(index, _lines.Count);
        }

        (int length, int repeats) = _lines.CycleAt(index);
        for (int frame = index; frame < index + length;)
        {
            frame += AppendFrameOrRun(frame, index + length);
        }

        if (repeats > 0)
        {
            StartLine(index + length);
            _text.AppendRepeats(FrameAt(index), length, repeats);
        }

        return length * (repeats + 1);
    }

    private int AppendFrameOrRun(int index, int limit)
    {
        StartLine(index);
        Frame first = FrameAt(index);
        if (_lines[index].Kind != TraceLineKind.FoldedFrame)
        {
            _text.AppendFrame(first, isOwn: _lines[index].Kind == TraceLineKind.OwnFrame);
            return 1;
        }

        ReadOnlySpan<char> library = LibraryOf(first);
        bool hasOthers = false;
        int end = index + 1;
        for (; end < limit && _lines[end].Kind == TraceLineKind.FoldedFrame && SharesBlock(index, end); end++)
        {
            hasOthers = hasOthers || !LibraryOf(FrameAt(end)).SequenceEqual(library);
        }

        _text.AppendRun(first, end - index, library, hasOthers);
        return end - index;
    }

    private int AppendText(int index)
    {
        StartLine(index);
        TraceLine line = _lines[index];
        ReadOnlySpan<char> text = _lines.TextOf(index);
        if (text.TrimStart(' ') is EndOfInner)
        {
            _text.AppendDim(text);
            return 1;
        }

        if (ExceptionHeader.TryParse(text, out ExceptionHeader header) && (header.IsInner || !_isNamed))
        {
            _isNamed = true;
            _copier.CopyTo(line.Start + header.Start);
            _copier.SkipTo(line.Start + header.NameStart);
            _text.OpenBold();
            _copier.CopyTo(line.Start + header.End);
            _text.Close();
        }

        _copier.CopyTo(line.End);
        return 1;
    }

    // A rewritten line starts without the theme's style, which stands at its start.
    private void StartLine(int index)
    {
        _copier.SkipTo(_lines[index].Start, withEndMarks: false);
        _copier.Append(_isInLine ? "\n" : "");
        _isInLine = true;
    }

    private readonly bool SharesBlock(int first, int second) => _lines[first].Block == _lines[second].Block;

    private readonly Frame FrameAt(int index)
    {
        _ = Frame.TryParse(_lines.TextOf(index), out Frame frame);
        return frame;
    }

    /// <summary>The first two parts of the frame's namespace.</summary>
    private static ReadOnlySpan<char> LibraryOf(Frame frame)
    {
        ReadOnlySpan<char> name = CSharpNames.NamespaceOf(frame.Method);
        name = name.IsEmpty ? frame.Method[..frame.Method.IndexOf('.')] : name;
        int afterFirst = name.IndexOf('.') + 1;
        int second = name[afterFirst..].IndexOf('.');
        return second < 0 ? name : name[..(afterFirst + second)];
    }
}
