using System.Text;
using System.Text.Unicode;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Turns one log's bytes into finished entries. It splits the bytes into lines, removes the lines' prefixes, and gives
/// each line to the parser of the container that wrote it. It has no thread and no clock.
/// </summary>
internal sealed class LogParser
{
    private const int MaxSources = 1000;

    private readonly EntryReorderBuffer _entries = new();
    private readonly JsonEntryParser _json;
    private readonly bool _gathersTraces;
    private readonly LineSplitter _lines;
    private readonly JsonArraySplitter _array;
    private readonly EnvelopeReader _envelopes = new();
    private readonly Dictionary<(string? Name, bool IsError), SourceParser> _sources = [];
    private readonly LineBuffer _cleaned = new();
    private readonly LineBuffer _cleanedAgain = new();
    private CodeFenceTracker _fences;
    private long _lineNumber;

    public LogParser(ReadOptions wanted)
    {
        _json = new JsonEntryParser(wanted.NeedsValues);
        _gathersTraces = wanted.GathersStackTraces;
        _lines = new LineSplitter(AddLine);
        _array = new JsonArraySplitter(_lines, IsJsonRecord);
    }

    /// <summary>The number of the first line that was not valid UTF-8, if there has been one.</summary>
    public long? FirstInvalidUtf8Line { get; private set; }

    /// <summary>Parses the next bytes, which may start and end anywhere in a line.</summary>
    public void Add(ReadOnlySpan<byte> chunk) => _array.Add(chunk);

    /// <summary>Takes the next finished entry, or gives null if there is none yet.</summary>
    public Entry? Take() => _entries.Take();

    /// <summary>Notes a wait for input. After enough silence, a text record ends without a next header.</summary>
    public void PassTime(double milliseconds)
    {
        // Some loggers write the line end only with the next record.
        if (IsJsonRecord(_lines.Unfinished))
        {
            _lines.Finish();
        }

        foreach (SourceParser source in _sources.Values)
        {
            source.PassTime(milliseconds);
        }
    }

    /// <summary>
    /// Notes that a followed file has been read to its present end. Its last record is finished at once, so that it can
    /// be merged with those of the other files. What comes next is new, so it does not inherit that record's time.
    /// </summary>
    public void CatchUp()
    {
        PassTime(SourceParser.SilenceMilliseconds);
        _entries.ForgetTime();
    }

    /// <summary>Ends the log, and finishes every entry. Bytes that are added later are those of a new file.</summary>
    public void Finish()
    {
        _array.Finish();
        _lines.Finish();
        FinishSources();
    }

    private void AddLine(ReadOnlySpan<byte> bytes, long leftOut)
    {
        _lineNumber++;
        var line = new InputLine { Text = LineCleaner.Clean(bytes, _cleaned), LeftOut = leftOut };
        bool isInRecord = _sources.GetValueOrDefault((null, false)) is { Assembler.TakesAnyLine: true };
        if (_fences.Take(line.Text, mayOpen: !isInRecord))
        {
            SourceOf(line).Assembler.AddUnknown(line);
        }
        else
        {
            TakeName(ref line, isInRecord);
            _envelopes.Take(ref line);
            AddToSource(line);
        }

        _entries.CountLine(bytes.Length);
        while (_entries.IsFull)
        {
            CloseOldestRecord();
        }
    }

    private void CloseOldestRecord() =>
        _sources.Values.First(source => source.Assembler.OpenPosition == _entries.NextPosition).Assembler.Close();

    private void AddToSource(in InputLine line)
    {
        SourceParser source = SourceOf(line);
        if (line.IsPartial || !source.PartialLine.IsEmpty)
        {
            source.PartialLine.Append(line.Text, line.LeftOut);
            if (!line.IsPartial)
            {
                AddPieces(source, line.Time);
            }
        }
        else
        {
            AddWhole(source, line);
        }
    }

    private void TakeName(ref InputLine line, bool isInRecord)
    {
        if (line.Text is [(byte)'{', ..] || NamePrefixes.TryTakeJournal(ref line))
        {
            return;
        }

        // Where a record's later lines start at column 0, a table's row looks like a name and a bar.
        InputLine named = line;
        if (NamePrefixes.TryTakeContainer(ref named) && (!isInRecord || IsKnownOrRecord(named)))
        {
            line = named;
            return;
        }

        foreach (bool hasNamespace in (ReadOnlySpan<bool>)[false, true])
        {
            named = line;
            if (NamePrefixes.TryTakePod(ref named, hasNamespace)
                && (isInRecord ? IsKnown(named) : IsKnownOrRecord(named)))
            {
                line = named;
                return;
            }
        }
    }

    private bool IsKnown(in InputLine line) => _sources.ContainsKey((NameOf(line), false));

    private bool IsKnownOrRecord(InputLine line)
    {
        if (IsKnown(line))
        {
            return true;
        }

        _envelopes.Take(ref line);
        return line.Text is [(byte)'{'] || IsJsonRecord(line.Text)
            || TextRecordAssembler.HeaderOf(line).Format != TextFormat.None;
    }

    private bool IsJsonRecord(ReadOnlySpan<byte> text) => _json.TryRead(text, new Entry());

    private void AddPieces(SourceParser source, DateTimeOffset? time)
    {
        AddWhole(source, new InputLine { Text = source.PartialLine.Span, LeftOut = source.PartialLine.LeftOut, Time = time });
        source.PartialLine.Clear();
    }

    private void AddWhole(SourceParser source, InputLine line)
    {
        // An envelope may have hidden colours and a CR, or have split a character.
        line.Text = line.Time is null ? line.Text : LineCleaner.Clean(line.Text, _cleanedAgain);
        if (line.LeftOut == 0 && !Utf8.IsValid(line.Text))
        {
            FirstInvalidUtf8Line ??= _lineNumber;
            line.Text = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(line.Text));
        }

        source.Add(line);
    }

    private SourceParser SourceOf(in InputLine line)
    {
        string? name = NameOf(line);
        if (!_sources.TryGetValue((name, line.IsFromError), out SourceParser? source))
        {
            if (_sources.Count == MaxSources)
            {
                FinishSources();
            }

            source = _sources[(name, line.IsFromError)] = new SourceParser(name, _entries, _json, _gathersTraces);
        }

        return source;
    }

    private static string? NameOf(in InputLine line) => line.Name.IsEmpty ? null : Encoding.UTF8.GetString(line.Name);

    private void FinishSources()
    {
        foreach (SourceParser source in _sources.Values)
        {
            if (!source.PartialLine.IsEmpty)
            {
                AddPieces(source, time: null);
            }

            source.Finish();
        }

        _sources.Clear();
    }
}
