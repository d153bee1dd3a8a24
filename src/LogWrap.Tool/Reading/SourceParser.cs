using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>One stream of one container, whose records stay whole whatever comes between their lines.</summary>
internal sealed class SourceParser(string? name, EntryReorderBuffer entries, JsonEntryParser reader, bool gathersTraces)
{
    public const int SilenceMilliseconds = 250;

    // Half of an object is known to be unfinished, so it is given longer.
    private const int JsonSilenceMilliseconds = 2000;

    // If the object proves to be no record, each of its lines becomes an entry, all at once. This bounds that memory.
    private const int MaxJsonLines = 200_000;

    private readonly LineBuffer _indentedJson = new();
    private int _jsonLines;
    private DateTimeOffset? _jsonTime;
    private double _silence;

    public TextRecordAssembler Assembler { get; } = new(name, entries, gathersTraces);

    /// <summary>The start of a line that the container's runtime has split.</summary>
    public LineBuffer PartialLine { get; } = new();

    public void Add(in InputLine line)
    {
        _silence = 0;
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

    public void PassTime(double milliseconds)
    {
        _silence += milliseconds;
        if (_silence >= JsonSilenceMilliseconds)
        {
            EndJson();
        }

        if (_silence >= SilenceMilliseconds)
        {
            Assembler.Close();
        }
    }

    public void Finish()
    {
        EndJson();
        Assembler.Finish();
    }

    private bool TryAddJson(ReadOnlySpan<byte> json, DateTimeOffset? time)
    {
        var entry = new Entry { Source = name, Time = time };
        if (!reader.TryRead(json, entry))
        {
            return false;
        }

        Assembler.End();
        entries.Add(entry);
        return true;
    }

    // Its members are indented, and only its last brace is not.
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
