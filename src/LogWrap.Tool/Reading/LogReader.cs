using System.Text;
using System.Text.Unicode;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>Divides one log's bytes into lines, and gives each to the source that it came from.</summary>
/// <param name="pass">Takes each entry, once it is whole.</param>
/// <param name="wanted">What is read besides the records.</param>
/// <param name="onNotUtf8">Told the number of each line that is not UTF-8.</param>
internal sealed class LogReader(Action<Entry> pass, Wanted wanted, Action<long> onNotUtf8)
{
    private const int MostSources = 1000;

    private readonly EntryQueue _queue = new(pass);
    private readonly JsonFormats _formats = new(wanted.Values);
    private readonly Prefixes _prefixes = new();
    private readonly Dictionary<(string? Name, bool IsError), Source> _sources = [];
    private readonly LineBuffer _unfinished = new();
    private readonly LineBuffer _cleaned = new();
    private readonly LineBuffer _cleanedAgain = new();
    private long _lineNumber;

    /// <summary>Takes the next bytes, which may start and end anywhere in a line.</summary>
    public void Add(ReadOnlySpan<byte> chunk)
    {
        while (chunk.IndexOf((byte)'\n') is >= 0 and int end)
        {
            if (_unfinished.IsEmpty)
            {
                AddLine(chunk[..end], leftOut: 0);
            }
            else
            {
                _unfinished.Append(chunk[..end]);
                AddUnfinished();
            }

            chunk = chunk[(end + 1)..];
        }

        _unfinished.Append(chunk);
    }

    /// <summary>
    /// Notes a wait for input, after enough of which a record is shown without the start of the next.
    /// </summary>
    public void PassTime(long milliseconds)
    {
        foreach (Source source in _sources.Values)
        {
            source.PassTime(milliseconds);
        }

        _queue.Advance(0);
    }

    public void Finish()
    {
        if (!_unfinished.IsEmpty)
        {
            AddUnfinished();
        }

        FinishSources();
    }

    private void AddUnfinished()
    {
        AddLine(_unfinished.Span, _unfinished.LeftOut);
        _unfinished.Clear();
    }

    private void AddLine(ReadOnlySpan<byte> bytes, long leftOut)
    {
        _lineNumber++;
        var line = new Line { Text = LineCleaner.Clean(bytes, _cleaned), LeftOut = leftOut };
        TakeName(ref line);
        _prefixes.TakeEnvelope(ref line);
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

        _queue.Advance(bytes.Length);
    }

    // In Serilog's text a record's later lines start at column 0, and a table's row looks like a name and a bar.
    private void TakeName(ref Line line)
    {
        Line whole = line;
        Prefixes.TakeName(ref line);
        if (!line.Name.IsEmpty && _sources.GetValueOrDefault((null, false)) is { Text.TakesAnyLine: true }
            && !_sources.ContainsKey((NameOf(line), false))
            && line.Text is not [(byte)'{', ..] && TextHeader.Read(line.Text).Format == TextFormat.None)
        {
            line = whole;
        }
    }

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
            onNotUtf8(_lineNumber);
            line.Text = Encoding.UTF8.GetBytes(Encoding.UTF8.GetString(line.Text));
        }

        source.Add(line);
    }

    private Source SourceOf(in Line line)
    {
        string? name = NameOf(line);
        if (!_sources.TryGetValue((name, line.IsFromError), out Source? source))
        {
            if (_sources.Count == MostSources)
            {
                FinishSources();
            }

            source = _sources[(name, line.IsFromError)] = new Source(name, _queue, _formats, wanted.Traces);
        }

        return source;
    }

    private static string? NameOf(in Line line) => line.Name.IsEmpty ? null : Encoding.UTF8.GetString(line.Name);

    private void FinishSources()
    {
        foreach (Source source in _sources.Values)
        {
            AddPieces(source, time: null);
            source.Finish();
        }

        _sources.Clear();
        _queue.Advance(0);
    }
}
