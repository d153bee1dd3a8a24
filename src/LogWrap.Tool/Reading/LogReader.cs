using System.Text;
using System.Text.Unicode;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>Takes one log's lines out of their prefixes, and gives each to the source that it came from.</summary>
internal sealed class LogReader
{
    private const int MostSources = 1000;

    private readonly EntryQueue _queue;
    private readonly Wanted _wanted;
    private readonly Action<long> _onNotUtf8;
    private readonly JsonReader _json;
    private readonly LineSplitter _lines;
    private readonly ArraySplitter _array;
    private readonly Envelopes _envelopes = new();
    private readonly Dictionary<(string? Name, bool IsError), Source> _sources = [];
    private readonly LineBuffer _cleaned = new();
    private readonly LineBuffer _cleanedAgain = new();
    private Source? _unnamed;
    private Fences _fences;
    private long _lineNumber;

    /// <param name="pass">Takes each entry, once it is whole.</param>
    /// <param name="wanted">What is read besides the records.</param>
    /// <param name="onNotUtf8">Told the number of each line that is not UTF-8.</param>
    public LogReader(Action<Entry> pass, Wanted wanted, Action<long> onNotUtf8)
    {
        (_queue, _wanted, _onNotUtf8) = (new EntryQueue(pass), wanted, onNotUtf8);
        _json = new JsonReader(wanted.Values);
        _lines = new LineSplitter(AddLine);
        _array = new ArraySplitter(_lines, IsJsonRecord);
    }

    /// <summary>Takes the next bytes, which may start and end anywhere in a line.</summary>
    public void Add(ReadOnlySpan<byte> chunk) => _array.Add(chunk);

    /// <summary>
    /// Notes a wait for input, after enough of which a record is shown without the start of the next.
    /// </summary>
    public void PassTime(long milliseconds)
    {
        // Some loggers write the line end only with the next record.
        if (IsJsonRecord(_lines.Unfinished))
        {
            _lines.Finish();
        }

        foreach (Source source in _sources.Values)
        {
            source.PassTime(milliseconds);
        }

        _queue.Advance(0);
    }

    /// <summary>Notes that what comes next is new, and so not as old as the record before it.</summary>
    public void ForgetTime() => _queue.ForgetTime();

    /// <summary>Ends the input. More can follow, as that of a new file.</summary>
    public void Finish()
    {
        _array.Finish();
        _lines.Finish();
        FinishSources();
    }

    private void AddLine(ReadOnlySpan<byte> bytes, long leftOut)
    {
        _lineNumber++;
        var line = new Line { Text = LineCleaner.Clean(bytes, _cleaned), LeftOut = leftOut };
        bool isInRecord = _unnamed is { Text.TakesAnyLine: true };
        if (_fences.Take(line.Text, mayOpen: !isInRecord))
        {
            SourceOf(line).Text.AddUnknown(line);
        }
        else
        {
            TakeName(ref line, isInRecord);
            _envelopes.Take(ref line);
            AddToSource(line);
        }

        _queue.Advance(bytes.Length);
    }

    private void AddToSource(in Line line)
    {
        Source source = SourceOf(line);
        if (line.IsPartial || !source.Pieces.IsEmpty)
        {
            source.Pieces.Append(line.Text, line.LeftOut);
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

    private void TakeName(ref Line line, bool isInRecord)
    {
        if (line.Text is [(byte)'{', ..] || NamePrefixes.TryTakeJournal(ref line))
        {
            return;
        }

        // Where a record's later lines start at column 0, a table's row looks like a name and a bar.
        Line named = line;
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

    private bool IsKnown(in Line line) => _sources.ContainsKey((NameOf(line), false));

    private bool IsKnownOrRecord(Line line)
    {
        if (IsKnown(line))
        {
            return true;
        }

        _envelopes.Take(ref line);
        return line.Text is [(byte)'{'] || IsJsonRecord(line.Text)
            || TextAssembler.HeaderOf(line).Format != TextFormat.None;
    }

    private bool IsJsonRecord(ReadOnlySpan<byte> text) => _json.TryRead(text, new Entry());

    private void AddPieces(Source source, DateTimeOffset? time)
    {
        AddWhole(source, new Line { Text = source.Pieces.Span, LeftOut = source.Pieces.LeftOut, Time = time });
        source.Pieces.Clear();
    }

    private void AddWhole(Source source, Line line)
    {
        // An envelope may have hidden colours and a CR, or have split a character.
        line.Text = line.Time is null ? line.Text : LineCleaner.Clean(line.Text, _cleanedAgain);
        if (line.LeftOut == 0 && !Utf8.IsValid(line.Text))
        {
            _onNotUtf8(_lineNumber);
            line.Text = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(line.Text));
        }

        source.Add(line);
    }

    private Source SourceOf(in Line line) =>
        line is { Name: [], IsFromError: false } ? _unnamed ??= FindSource(line) : FindSource(line);

    private Source FindSource(in Line line)
    {
        string? name = NameOf(line);
        if (!_sources.TryGetValue((name, line.IsFromError), out Source? source))
        {
            if (_sources.Count == MostSources)
            {
                FinishSources();
            }

            source = _sources[(name, line.IsFromError)] = new Source(name, _queue, _json, _wanted.Traces);
        }

        return source;
    }

    private static string? NameOf(in Line line) => line.Name.IsEmpty ? null : Encoding.UTF8.GetString(line.Name);

    private void FinishSources()
    {
        foreach (Source source in _sources.Values)
        {
            if (!source.Pieces.IsEmpty)
            {
                AddPieces(source, time: null);
            }

            source.Finish();
        }

        _sources.Clear();
        _unnamed = null;
        _queue.Advance(0);
    }
}
