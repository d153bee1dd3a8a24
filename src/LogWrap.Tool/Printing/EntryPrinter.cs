using System.Globalization;
using LogWrap.Records;
using LogWrap.Terminals;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Printing;

/// <summary>The adapter: gives entries to the core, to be escaped, folded, wrapped and painted.</summary>
internal sealed class EntryPrinter
{
    private const int Indent = 2;
    private const string Dim = "\e[90m";
    private const string Reset = "\e[0m";

    private static readonly string[] SourceStyles = ["\e[35m", "\e[34m", "\e[33m", "\e[32m", "\e[95m", "\e[94m"];

    private readonly Settings _settings;
    private readonly TextWriter _output;
    private readonly RecordOptions _ofText;
    private readonly RecordOptions _ofRecord;
    private readonly DefaultLayout _defaultLayout;
    private int _sourceLength;

    public EntryPrinter(Settings settings, OutputTarget target, TextWriter output)
    {
        (_settings, _output) = (settings, output);
        _ofText = new RecordOptions
        {
            Target = target,
            Width = settings.Width,
            Wrap = settings.Width is null ? WrapMode.Always : WrapMode.Auto,
            LongWords = LongWords.CutAtPunctuation,
            Color = target.UsesColor(settings.Color),
        };
        _ofRecord = _ofText with { FoldExceptions = !settings.IsFull, ExpandValues = true };
        _defaultLayout = new DefaultLayout(_ofText.Color);
    }

    public bool NeedsValues => _settings.ShowsProperties || _settings.Template is { NamesValues: true };

    public void Print(Entry entry)
    {
        // An unknown line has no level, and may be the one that matters.
        if (entry.Kind != EntryKind.Text && entry.Level < _settings.Level)
        {
            return;
        }

        using var record = RecordBuilder.Rent(in entry.Kind == EntryKind.Text ? ref _ofText : ref _ofRecord);
        AppendSource(record, entry.Source);
        if (entry.Kind == EntryKind.Record)
        {
            (_settings.Template ?? _defaultLayout.For(entry)).Compose(record, entry);
            AppendProperties(record, entry);
        }
        else
        {
            AppendText(record, entry);
        }

        record.LeaveOut(entry.Body.LeftOut);
        record.WriteTo(_output);
    }

    private static void AppendText(RecordBuilder record, Entry entry)
    {
        if (entry.Time is DateTimeOffset time)
        {
            record.AppendStyledText(time.ToString("HH:mm:ss ", CultureInfo.InvariantCulture), Dim, Reset);
        }

        record.AppendLayout(entry.Kind == EntryKind.Rest ? "  " : "");
        record.StartMessage();
        record.AppendText(entry.Body.Span);
        record.AppendLine();
    }

    private static void AppendDimRows(RecordBuilder record, string text)
    {
        record.Indent(Indent, Indent);
        record.AppendStyledText(text, Dim, Reset);
        record.AppendLine();
    }

    private void AppendSource(RecordBuilder record, string? source)
    {
        if (source is null)
        {
            return;
        }

        // Names that differ in their last digit, as replicas do, get different colours.
        _sourceLength = Math.Max(_sourceLength, source.Length);
        record.OpenStyle(SourceStyles[source.Sum(c => c) % SourceStyles.Length]);
        int start = record.Position;
        record.AppendText(source);
        record.Align(start, -_sourceLength);
        record.AppendLayout(" |");
        record.CloseStyle(Reset);
        record.AppendLayout(" ");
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

        if (entry.Scopes is not null)
        {
            AppendDimRows(record, entry.Scopes);
        }
    }
}
