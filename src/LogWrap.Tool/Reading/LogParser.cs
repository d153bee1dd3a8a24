using System.Diagnostics.CodeAnalysis;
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
    private readonly EntryTimeResolver _dater;
    private readonly EntryReorderBuffer _entries;
    private readonly ReadOptions _options;
    private readonly SourceSet _sources;
    private readonly PrefixTable _prefixes;
    private readonly bool _isSampling;
    private readonly LineBuffer _cleaned = new();
    private readonly LineBuffer _cleanedAgain = new();
    private LineSplitter _lines;
    private JsonArraySplitter _arraySplitter;
    private InputChunk? _chunk;
    private CodeFenceTracker _fences;
    private long _position;
    private long _lineNumber;
    private double _idleMilliseconds;

    /// <param name="options">How the log is parsed.</param>
    /// <param name="layouts">What has been learned from the log's start, or null to learn as the bytes arrive.</param>
    /// <param name="isSampling">Whether this parser collects the layouts' samples, instead of using them.</param>
    public LogParser(ReadOptions options, LayoutLearner? layouts = null, bool isSampling = false)
    {
        Layouts = layouts ?? new LayoutLearner(options);
        _dater = new EntryTimeResolver(options.Zone);
        _entries = new EntryReorderBuffer(_dater);
        _sources = new SourceSet(_entries, options, isSampling ? null : Layouts);
        _prefixes = new PrefixTable(_sources, options);
        (_options, _isSampling) = (options, isSampling);
        StartFile();
    }

    public LayoutLearner Layouts { get; }

    public ReadOptions Options => _options;

    /// <summary>Whether the journal has left out any message, because the message was long.</summary>
    public bool LacksJournalMessages { get; private set; }

    /// <summary>The number of the first line that was not valid UTF-8, or null if every line has been valid.</summary>
    public long? FirstInvalidUtf8Line { get; private set; }

    /// <summary>Parses the next chunk, using the records in it that have been parsed ahead.</summary>
    public void Add(InputChunk chunk)
    {
        _chunk = chunk;
        Add(chunk.Utf8);
    }

    /// <summary>Parses the next bytes, which may start and end anywhere in a line.</summary>
    public void Add(ReadOnlySpan<byte> chunk)
    {
        _idleMilliseconds = chunk.IsEmpty ? _idleMilliseconds : 0;
        if (!_isSampling)
        {
            Layouts.Sample(chunk, _position);
            _position += chunk.Length;
        }

        _arraySplitter.Add(chunk);
    }

    /// <summary>Returns the next finished entry, or null if no entry is ready yet.</summary>
    public Entry? Take() => _entries.Take();

    /// <summary>Reports time spent waiting for input. After a timeout, an open text record is finished.</summary>
    public void AddIdleTime(double milliseconds)
    {
        // A program's last line may never get its line ending. Half of a JSON object is more likely to be completed.
        _idleMilliseconds += milliseconds;
        bool isJson = _lines.Unfinished is [(byte)'{', ..];
        int timeout = isJson ? SourceParser.JsonSilenceMilliseconds : SourceParser.SilenceMilliseconds;
        bool hasEmitted = _options.ShowsUnfinishedLines && _idleMilliseconds >= timeout && _lines.TryEmitUnfinished();
        AddIdleTimeToSources(hasEmitted ? SourceParser.SilenceMilliseconds : milliseconds);
    }

    /// <summary>
    /// Reports that a followed file has been read to its current end. The last record is finished at once, so that it
    /// can be merged with the other files' records. Entries written later do not inherit that record's time.
    /// </summary>
    public void CatchUp()
    {
        AddIdleTimeToSources(SourceParser.SilenceMilliseconds);
        _dater.Reset();
    }

    /// <summary>Ends the log and finishes every entry. Bytes that are added later are treated as a new file.</summary>
    public void Finish()
    {
        _arraySplitter.Finish();
        _lines.Finish();
        FinishSources();
        StartFile();
    }

    [MemberNotNull(nameof(_lines), nameof(_arraySplitter))]
    private void StartFile()
    {
        _lines = new LineSplitter(AddLine);
        _arraySplitter = new JsonArraySplitter(_lines, _options.IsJsonRecord);
        (_fences, _lineNumber) = (default, 0);
    }

    private void AddIdleTimeToSources(double milliseconds)
    {
        // Some loggers write a record's line ending only when they write the next record.
        if (_options.IsJsonRecord(_lines.Unfinished))
        {
            _lines.Finish();
        }

        foreach (SourceParser source in _sources.All)
        {
            source.AddIdleTime(milliseconds);
        }
    }

    private void AddLine(ReadOnlySpan<byte> bytes, ReadOnlySpan<byte> ending, long leftOut)
    {
        _lineNumber++;
        RawLine? raw = _options.KeepsRawLines ? new([.. bytes, .. ending], _chunk?.ConvertedFrom) : null;

        // docker compose starts its own lines with a CR.
        bytes = bytes is [(byte)'\r', ..] ? bytes.TrimStart("\r\0"u8) : bytes;
        var line = new InputLine { Text = LineCleaner.Clean(bytes, _cleaned), LeftOut = leftOut, Raw = raw };
        line.Record = _chunk?.TakeRecord(bytes);
        if (_fences.Advance(line.Text, mayOpen: !_sources.IsInRecord))
        {
            SourceOf(line).Assembler.AddPlainText(line);
        }
        else
        {
            ReadOnlySpan<byte> whole = line.Text;
            _prefixes.Strip(ref line);
            LacksJournalMessages |= line.LacksMessage;
            if (PatternNeedsWholeLine(whole, line.Text))
            {
                line = new InputLine { Text = whole, LeftOut = leftOut, Raw = raw };
            }

            AddToSource(ref line);
        }

        _entries.CountLine(bytes.Length);
        while (_entries.IsFull)
        {
            EmitOldestRecord();
        }
    }

    /// <summary>Whether what looked like a prefix is really a part of the format that the user has described.</summary>
    private bool PatternNeedsWholeLine(ReadOnlySpan<byte> whole, ReadOnlySpan<byte> stripped)
    {
        if (_options.Patterns.Length == 0 || stripped.Length == whole.Length)
        {
            return false;
        }

        TextHeader header = HeaderTable.Read(whole, _options.Patterns);
        bool matchesFromStart = header.Extras.IsEmpty;
        return header.IsFromPattern
            && (matchesFromStart || !HeaderTable.Read(stripped, _options.Patterns).IsFromPattern);
    }

    private void EmitOldestRecord() =>
        _sources.All
            .First(source => source.Assembler.OpenPosition == _entries.NextPosition)
            .Assembler.EmitOpenRecord();

    private void AddToSource(ref InputLine line)
    {
        SourceParser source = SourceOf(line);
        if (line.IsPartial || !source.PartialLine.IsEmpty)
        {
            source.PartialLine.Append(line.Text, line.LeftOut);
            if (!line.IsPartial)
            {
                FlushPartialLine(source, line.Time);
            }
        }
        else
        {
            AddCompleteLine(source, ref line);
        }
    }

    private void FlushPartialLine(SourceParser source, DateTimeOffset? time)
    {
        LineBuffer joined = source.PartialLine;
        var line = new InputLine { Text = joined.Span, LeftOut = joined.LeftOut, Time = time, IsUnwrapped = true };
        line.Raw = source.LastRawLine;
        AddCompleteLine(source, ref line);
        joined.Clear();
    }

    private void AddCompleteLine(SourceParser source, ref InputLine line)
    {
        line.Text = line.IsUnwrapped ? LineCleaner.Clean(line.Text, _cleanedAgain) : line.Text;

        // Only a complete line can be validated, because an envelope may split a line inside a character.
        if (line.LeftOut == 0 && !Utf8.IsValid(line.Text))
        {
            FirstInvalidUtf8Line ??= _lineNumber;
            line.Text = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(line.Text));
            line.Record = null;
        }

        if (_isSampling)
        {
            Layouts.SampleOf(source.Name).Add(line);
        }

        source.Add(line);
    }

    /// <summary>Finds or adds the source of a line. Call this once for each line.</summary>
    private SourceParser SourceOf(in InputLine line)
    {
        SourceParser? source = _sources.Find(line);
        if (source is null && _sources.IsFull)
        {
            FinishSources();
        }

        source ??= _sources.Add(line);
        if (line.Raw is RawLine raw)
        {
            (raw.Previous, source.LastRawLine) = (source.LastRawLine, raw);
        }

        return source;
    }

    private void FinishSources()
    {
        foreach (SourceParser source in _sources.All)
        {
            if (!source.PartialLine.IsEmpty)
            {
                FlushPartialLine(source, time: null);
            }

            source.Finish();
        }

        _sources.Clear();
    }
}
