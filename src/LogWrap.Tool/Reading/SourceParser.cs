using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>Parses one stream of one container, so that other sources' lines cannot break up its records.</summary>
internal sealed class SourceParser(
    string? name, EntryReorderBuffer entries, JsonEntryParser jsonParser, bool gathersStackTraces)
{
    public const int SilenceMilliseconds = 250;

    // A JSON object with no closing brace is certainly unfinished, so it gets a longer timeout than a text record.
    private const int JsonSilenceMilliseconds = 2000;

    // Limits memory use: if the object turns out not to be a record, all its lines become entries at once.
    private const int MaxJsonLines = 200_000;

    private readonly LineBuffer _indentedJson = new();
    private int _jsonLines;
    private DateTimeOffset? _jsonTime;
    private double _idleMilliseconds;

    public TextRecordAssembler Assembler { get; } = new(name, entries, gathersStackTraces);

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
        else if (line.Text is not [(byte)'{', ..] || !TryAddJson(line.Text, line.Time))
        {
            Assembler.Add(line);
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
            Assembler.EmitOpenRecord();
        }
    }

    public void Finish()
    {
        EndJson();
        Assembler.EndRecordAndEmitBlankLines();
    }

    private bool TryAddJson(ReadOnlySpan<byte> json, DateTimeOffset? time)
    {
        var entry = new Entry { Source = name, Time = time };
        if (!jsonParser.TryRead(json, entry))
        {
            return false;
        }

        Assembler.EndRecord();
        entries.Add(entry);
        return true;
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
                int end = rest.IndexOf((byte)'\n') is >= 0 and int length ? length : rest.Length;
                bool isLast = end + 1 >= rest.Length;
                long leftOut = isLast ? _indentedJson.LeftOut : 0;
                Assembler.Add(new InputLine { Text = rest[..end], Time = _jsonTime, LeftOut = leftOut });
                rest = isLast ? [] : rest[(end + 1)..];
            }
        }

        _indentedJson.Clear();
    }
}
