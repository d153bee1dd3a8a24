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
    private int _jsonLines;
    private DateTimeOffset? _jsonTime;
    private DateTimeOffset? _lastPrefixTime;
    private double _idleMilliseconds;

    public SourceParser(string? name, EntryReorderBuffer entries, ReadOptions options, SourceSample sample)
    {
        (_name, _options) = (name, options);
        Assembler = new TextRecordAssembler(name, entries, options, sample);
        _router = new JsonRecordRouter(Assembler, entries);
    }

    public string? Name => _name;

    public TextRecordAssembler Assembler { get; }

    /// <summary>The parts received so far of a line that the container runtime has split.</summary>
    public LineBuffer PartialLine { get; } = new();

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
            _jsonLines = 1;
            _jsonTime = line.Time;
        }
        else if (line.Text is not [(byte)'{', ..]
            || !(TryAddJson(line.Text, line.Time) || TryAddJsonSequence(line) || TryAddAfterTornJson(line)))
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

        InputLine stripped = line;
        if (line.Time is not null || !TimePrefix.TryStrip(ref stripped))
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
    private bool IsProgramOutput(in InputLine line)
    {
        if (Assembler.IsIndentedLine(line.Text) || line.Text is [(byte)'{', (byte)'"', ..]
            || Assembler.HeaderOf(line).Format != TextFormat.None)
        {
            return true;
        }

        bool mayBeStackTrace = line.Text is [(byte)' ' or (byte)'-', ..] || line.Text.IndexOf("xception"u8) >= 0;
        string text = mayBeStackTrace ? Encoding.UTF8.GetString(line.Text) : "";
        return StackTraceText.Starts(text) || StackTraceText.Continues(text);
    }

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
            && TryAddJson(rest.Text[..length], line.Time))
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
        if (start == 0 || !_options.JsonParser.TryRead(line.Text[start..], new Entry()))
        {
            return false;
        }

        _router.Flush();
        Assembler.AddPlainText(new InputLine { Text = line.Text[..start], Time = line.Time });
        return TryAddJson(line.Text[start..], line.Time);
    }

    private bool TryAddJson(ReadOnlySpan<byte> json, DateTimeOffset? time)
    {
        var entry = new Entry { Source = _name, Time = time };
        if (!_options.JsonParser.TryRead(json, entry))
        {
            return TryAddBatch(json, time);
        }

        _router.Add(entry, json);
        return true;
    }

    private bool TryAddBatch(ReadOnlySpan<byte> json, DateTimeOffset? time)
    {
        List<byte[]> records = OtlpReader.RecordsIn(json);
        foreach (byte[] record in records)
        {
            if (!TryAddJson(record, time))
            {
                AddText(new InputLine { Text = record, Time = time });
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
            _jsonLines++;
        }

        if (isLast || !belongs || _indentedJson.LeftOut > 0 || _jsonLines > MaxJsonLines)
        {
            EndJson();
        }

        return belongs;
    }

    private void EndJson()
    {
        ReadOnlySpan<byte> rest = _indentedJson.Span;
        if (!rest.IsEmpty && !TryAddJson(rest, _jsonTime))
        {
            while (!rest.IsEmpty)
            {
                int end = rest.Before(rest.IndexOf((byte)'\n')).Length;
                bool isLast = end + 1 >= rest.Length;
                long leftOut = isLast ? _indentedJson.LeftOut : 0;
                AddText(new InputLine { Text = rest[..end], Time = _jsonTime, LeftOut = leftOut });
                rest = isLast ? [] : rest[(end + 1)..];
            }
        }

        _indentedJson.Clear();
    }
}
