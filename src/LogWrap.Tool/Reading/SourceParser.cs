using System.Text;
using LogWrap.Buffers;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Reading;

/// <summary>Parses one stream of one container, so that other sources' lines cannot break up its records.</summary>
internal sealed class SourceParser
{
    public const int SilenceMilliseconds = 250;

    // A JSON object with no closing brace is certainly unfinished, so it gets a longer timeout than a text record.
    public const int JsonSilenceMilliseconds = 2000;

    // Limits memory use: if the object turns out not to be a record, all its lines become entries at once.
    private const int MaxJsonLines = 200_000;

    private readonly string? _name;
    private readonly ReadOptions _options;
    private readonly JsonRecordRouter _router;
    private readonly LineBuffer _indentedJson = new();
    private readonly List<RawLine?> _rawJsonLines = [];
    private readonly EntryReorderBuffer _entries;
    private DateTimeOffset? _jsonTime;
    private DateTimeOffset? _lastPrefixTime;
    private double _idleMilliseconds;

    public SourceParser(string? name, EntryReorderBuffer entries, ReadOptions options, SourceSample sample)
    {
        (_name, _entries, _options) = (name, entries, options);
        Assembler = new TextRecordAssembler(name, entries, options, sample);
        _router = new JsonRecordRouter(Assembler, entries);
    }

    public string? Name => _name;

    public TextRecordAssembler Assembler { get; }

    /// <summary>The parts received so far of a line that the container runtime has split.</summary>
    public LineBuffer PartialLine { get; } = new();

    public RawLine? LastRawLine { get; set; }

    public void Add(in InputLine line)
    {
        _idleMilliseconds = 0;
        if (!_indentedJson.IsEmpty && TryContinueJson(line))
        {
            return;
        }

        if (line.Text.TrimEnd((byte)' ') is [(byte)'{'])
        {
            _indentedJson.Append("{\n"u8);
            _rawJsonLines.Add(line.Raw);
            _jsonTime = line.Time;
        }
        else if (line.Text is not [(byte)'{', ..]
            || !(TryAddJson(line) || TryAddJsonSequence(line) || TryAddAfterTornJson(line)))
        {
            AddText(line);
        }
    }

    public void AddIdleTime(double milliseconds)
    {
        _idleMilliseconds += milliseconds;
        if (_idleMilliseconds >= JsonSilenceMilliseconds)
        {
            EndJson();
        }

        if (_idleMilliseconds >= SilenceMilliseconds)
        {
            _router.Flush();
            Assembler.EmitOpenRecord();
        }
    }

    public void Finish()
    {
        EndJson();
        _router.Flush();
        Assembler.EndRecordAndEmitBlankLines();

        // Blank lines after the last JSON record are not shown, but they belong in raw output.
        if (LastRawLine is { HasOwner: false } blank)
        {
            var rest = new Entry { Kind = EntryKind.Continuation, ContinuedRecord = blank.LatestOwner };
            blank.AddTo(rest);
            _entries.Add(rest);
        }
    }

    private void AddText(in InputLine line)
    {
        if (line.Text.IsEmpty && _router.TryHoldBlankLine())
        {
            return;
        }

        _router.Flush();
        if (Assembler.TryAddRecordLine(line))
        {
            return;
        }

        if (line.Time is not null || !TimePrefixes.TryStripAnyTime(line, out InputLine stripped))
        {
            Assembler.AddOtherLine(line);
        }
        else if (IsProgramOutput(stripped) || (stripped.Time == _lastPrefixTime && Assembler.OpenPosition is not null))
        {
            // The lines of one message all get the same time.
            _lastPrefixTime = stripped.Time;
            Add(stripped);
        }
        else if (_lastPrefixTime is not null)
        {
            // The host's own lines have no level, and must not be hidden with the program's last record.
            Assembler.AddPlainText(line);
        }
        else
        {
            Assembler.AddOtherLine(line);
        }
    }

    // A time before anything else may be the start of a header in an unknown format, so it stays in the text.
    private bool IsProgramOutput(in InputLine line) =>
        SourceLayout.IsProgramOutput(line.Text) || StackTraceText.IsPartOfStackTrace(line.Text)
        || Assembler.IsIndentedLine(line.Text) || Assembler.HeaderOf(line).Format != TextFormat.None;

    /// <summary>Adds records that follow each other on one line, as two writers to one file can leave them.</summary>
    private bool TryAddJsonSequence(in InputLine line)
    {
        if (line.Text.IndexOf("}{"u8) < 0 && line.Text.IndexOf("} {"u8) < 0)
        {
            return false;
        }

        InputLine rest = line;
        int length = JsonEnumerator.LengthOfObject(rest.Text);
        while (length > 0 && rest.Text[length..].TrimStart((byte)' ') is [] or [(byte)'{', ..]
            && TryAddJson(line with { Text = rest.Text[..length] }))
        {
            rest.Text = rest.Text[length..].TrimStart((byte)' ');
            length = JsonEnumerator.LengthOfObject(rest.Text);
        }

        bool hasAdded = rest.Text.Length < line.Text.Length;
        if (hasAdded && !rest.Text.IsEmpty)
        {
            AddText(rest);
        }

        return hasAdded;
    }

    /// <summary>Adds a record that directly follows the piece that a killed program has left of another.</summary>
    private bool TryAddAfterTornJson(in InputLine line)
    {
        // The records of one log start with the same key.
        ReadOnlySpan<byte> opening = line.Text[..(line.Text.IndexOf((byte)':') + 1)];
        int start = opening.IsEmpty ? 0 : line.Text.LastIndexOf(opening);
        if (start == 0 || _options.JsonParser.Parse(line.Text[start..]) is not Entry record)
        {
            return false;
        }

        _router.Flush();
        Assembler.AddPlainText(new InputLine { Text = line.Text[..start], Time = line.Time, Raw = line.Raw });
        return TryAddJson(line with { Text = line.Text[start..], Record = record });
    }

    private bool TryAddJson(in InputLine line)
    {
        if ((line.Record ?? _options.JsonParser.Parse(line.Text)) is not Entry entry)
        {
            return TryAddBatch(line);
        }

        entry.Source = InputFiles.JoinLabels(_name, entry.Source);
        line.CopyTimeTo(entry);
        _router.Add(entry, line);
        return true;
    }

    private bool TryAddBatch(in InputLine line)
    {
        List<byte[]> records = OtlpReader.RecordsIn(line.Text);
        foreach (byte[] record in records)
        {
            if (!TryAddJson(line with { Text = record }))
            {
                AddText(new InputLine { Text = record, Time = line.Time, Raw = line.Raw });
            }
        }

        return records.Count > 0;
    }

    // In a multi-line JSON object, every line after the opening brace is indented, except for the closing brace.
    private bool TryContinueJson(in InputLine line)
    {
        bool isLast = line.Text.TrimEnd((byte)' ') is [(byte)'}'];
        bool belongs = isLast || line.Text is [] or [(byte)' ' or (byte)'\t', ..];
        if (belongs)
        {
            _indentedJson.Append(line.Text, line.LeftOut);
            _indentedJson.Append("\n"u8);
            _rawJsonLines.Add(line.Raw);
        }

        if (isLast || !belongs || _indentedJson.LeftOut > 0 || _rawJsonLines.Count > MaxJsonLines)
        {
            EndJson();
        }

        return belongs;
    }

    private void EndJson()
    {
        var json = new InputLine { Text = _indentedJson.Span, Time = _jsonTime, Raw = _rawJsonLines.LastOrDefault() };
        if (!json.Text.IsEmpty && !TryAddJson(json))
        {
            ReadOnlySpan<byte> rest = json.Text;
            for (int index = 0; !rest.IsEmpty; index++)
            {
                int end = rest.Before(rest.IndexOf((byte)'\n')).Length;
                bool isLast = end + 1 >= rest.Length;
                long leftOut = isLast ? _indentedJson.LeftOut : 0;
                RawLine? raw = _rawJsonLines.ElementAtOrDefault(index);
                AddText(json with { Text = rest[..end], LeftOut = leftOut, Raw = raw });
                rest = isLast ? [] : rest[(end + 1)..];
            }
        }

        _indentedJson.Clear();
        _rawJsonLines.Clear();
    }
}
