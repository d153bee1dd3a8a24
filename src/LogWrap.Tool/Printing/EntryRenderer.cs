using System.Globalization;
using LogWrap.Reading;
using LogWrap.Records;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Reading;
using LogWrap.Viewer;

namespace LogWrap.Tool.Printing;

/// <summary>
/// The adapter: gives entries to the core, to be escaped, folded, wrapped and painted. Threads may share it.
/// </summary>
internal sealed class EntryRenderer
{
    private const int Indent = 2;

    private readonly ToolOptions _settings;
    private readonly MatchFinder? _findMatches;
    private readonly RecordOptions _ofText;
    private readonly RecordOptions _ofTrace;
    private readonly RecordOptions _ofRecord;

    public EntryRenderer(ToolOptions settings, OutputTarget target)
    {
        _settings = settings;
        _findMatches = settings.Filter.Included is [] ? null : FindMatches;
        _ofText = new RecordOptions
        {
            Target = target,
            Width = settings.Width,
            Wrap = settings.Width is null ? WrapMode.Always : WrapMode.Auto,
            LongWords = LongWords.CutAtPunctuation,
            Color = target.UsesColor(settings.Color),
        };
        _ofTrace = _ofText with
        {
            FoldExceptions = !settings.IsFull,
            FoldedNamespaces = [.. KnownLibraries.Namespaces, .. settings.FoldedNamespaces],
        };
        _ofRecord = _ofTrace with { ExpandValues = true };
        ReadOptions = new ReadOptions(
            NeedsValues: settings.ShowsProperties || settings.Template is { NamesValues: true }
                || settings.Filter.Values.Length > 0,
            GathersStackTraces: !settings.IsFull && ViewerOutput.RowWidth(_ofText) is not null);
    }

    public ReadOptions ReadOptions { get; }

    /// <summary>The cells of an entry's header after its source, and those of a row now.</summary>
    public (int Header, int? Row) MeasureHeader(Entry entry)
    {
        int? width = ViewerOutput.RowWidth(_ofText);
        return (ViewerOutput.HeaderWidth(HeaderOf(entry, source: null), _ofText, width), width);
    }

    public void Render(SequencedEntry listed, TextWriter output)
    {
        (Entry entry, DateTime? newDay, SourceLabel? source) = listed;
        if (newDay is DateTime day)
        {
            PrintDay(day, output);
        }

        using var record = RecordBuilder.Rent(OptionsFor(entry.Kind));
        PrettyHeader? header = null;
        if (entry is { Kind: EntryKind.StackTrace, Source: null, Time: null })
        {
            // With no header, its lines keep their own columns, as other text does.
            record.StartBareMessage();
            record.AppendRows(entry.Body.Span, indent: 0);
        }
        else if (_settings.Template is RecordTemplate template)
        {
            source?.AppendTo(record);
            ComposeByTemplate(record, entry, template);
        }
        else
        {
            header = HeaderOf(entry, source);
            ComposePretty(record, entry);
        }

        AppendProperties(record, entry);
        record.LeaveOut(entry.Body.LeftOut);
        ViewerOutput.Write(record, header, _findMatches, output);
    }

    private void FindMatches(ReadOnlySpan<char> text, List<(int Start, int End)> matches) =>
        SearchPatterns.FindAll(_settings.Filter.Included, text, matches);

    private void PrintDay(DateTime day, TextWriter output)
    {
        using var record = RecordBuilder.Rent(_ofText);
        AppendDim(record, day.ToString("'---' yyyy-MM-dd dddd '---'", CultureInfo.InvariantCulture));
        record.AppendLine();
        record.WriteTo(output);
    }

    private RecordOptions OptionsFor(EntryKind kind) => kind switch
    {
        EntryKind.Text => _ofText,
        EntryKind.StackTrace => _ofTrace,
        _ => _ofRecord,
    };

    private static PrettyHeader HeaderOf(Entry entry, SourceLabel? source) => new()
    {
        Source = source,
        Time = entry.Time,
        TimeText = entry.TimeText,
        Level = entry.Level,
        LevelText = entry.LevelText,
        Category = entry.CategoryText.Memory,
    };

    private static void ComposePretty(RecordBuilder record, Entry entry)
    {
        if (entry.Kind != EntryKind.Record)
        {
            AppendText(record, entry);
            return;
        }

        record.AppendRows(entry.Message, indent: 0);
        if (entry is { WereScopesPrinted: true, Scopes: string scopes })
        {
            AppendDimRows(record, scopes);
        }

        if (!entry.Exception.IsEmpty)
        {
            record.AppendRows(entry.Exception, indent: 0);
        }
    }

    private static void ComposeByTemplate(RecordBuilder record, Entry entry, RecordTemplate template)
    {
        if (entry.Kind == EntryKind.Record)
        {
            template.Compose(record, entry);
            return;
        }

        if (entry.Time is DateTimeOffset time)
        {
            AppendDim(record, time.ToString("HH:mm:ss ", CultureInfo.InvariantCulture));
        }

        AppendText(record, entry);
    }

    private static void AppendText(RecordBuilder record, Entry entry)
    {
        record.AppendLayout(entry.Kind == EntryKind.Continuation ? "  " : "");
        record.StartMessage();
        record.AppendText(entry.Body.Span);
        record.AppendLine();
    }

    private static void AppendDim(RecordBuilder record, string text) =>
        record.AppendStyledText(text, RecordTemplate.Dim, RecordTemplate.EndOfDim);

    private static void AppendDimRows(RecordBuilder record, string text)
    {
        record.Indent(Indent, Indent);
        AppendDim(record, text);
        record.AppendLine();
    }

    private void AppendProperties(RecordBuilder record, Entry entry)
    {
        // A record with no message would otherwise show nothing of itself.
        if (!_settings.ShowsProperties && entry.Body.Length > 0)
        {
            return;
        }

        IEnumerable<EntryValue> unshown = entry.Values.Where(value => !value.IsShown);
        if (string.Join(", ", unshown.Select(value => $"{value.Name}: {value.Text}")) is { Length: > 0 } members)
        {
            AppendDimRows(record, $"{{ {members} }}");
        }

        if (entry.Scopes is not null && !(entry.WereScopesPrinted && _settings.Template is null))
        {
            AppendDimRows(record, entry.Scopes);
        }
    }
}
