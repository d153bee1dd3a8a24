using System.Globalization;
using System.Text;
using LogWrap.Reading;
using LogWrap.Records;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Printing;

/// <summary>
/// Renders entries with the LogWrap library, which escapes, folds, wraps and colours them. Thread-safe.
/// </summary>
internal sealed class EntryRenderer
{
    private readonly ToolOptions _options;
    private readonly PrettyComposer _composer;
    private readonly EntryDetails _details;
    private readonly OutputTarget _target;
    private readonly Encoding _encoding;
    private readonly RecordOptions _textOptions;
    private readonly RecordOptions _stackTraceOptions;
    private readonly RecordOptions _recordOptions;

    public EntryRenderer(ToolOptions options, OutputTarget target, Encoding encoding)
    {
        (_options, _target, _encoding) = (options, target, encoding);
        var settings = new PrettySettings(new PrettyOptions
        {
            ShowTime = options.TimeFormat is not "",
            Category = options.Category,
            Hide = options.HiddenValues,
            MaxMessageRows = options.MaxMessageRows,
        });
        _composer = new PrettyComposer(options.ShownValues.Select(name => (name, (string?)null)), settings);
        _details = new EntryDetails(options, _composer);
        _textOptions = new RecordOptions
        {
            Target = target,
            Width = options.Width,
            Wrap = options.Width is null ? WrapMode.Always : WrapMode.Auto,
            LongWords = LongWords.CutAtPunctuation,
            Color = target.UsesColor(options.Color),
            IsInTool = true,
            Settings = settings,
            Search = options.Filter.Included is [] ? null : FindMatches,
        };
        _stackTraceOptions = _textOptions with
        {
            FoldExceptions = !options.ShowsAllFrames,
            FoldedNamespaces = options.Libraries,
        };
        _recordOptions = _stackTraceOptions with { ExpandValues = true };
        bool displaysValues = options.ShowsProperties || options.ShownValues.Length > 0;
        Filter = options.Filter with { DisplayedValues = displaysValues ? _details.DisplayedTextsOf : null };
        bool folds = !options.ShowsAllFrames && RowOptions.WidthFor(_textOptions, target) is not null;
        ReadOptions = ReadOptionsFactory.Create(options with { Filter = Filter }, folds);
    }

    public ReadOptions ReadOptions { get; }

    /// <summary>The options for text that is not a record, which is only escaped, highlighted and wrapped.</summary>
    public RecordOptions TextOptions => _textOptions;

    /// <summary>The user's filter, which also searches the values that this renderer displays.</summary>
    public EntryFilter Filter { get; }

    /// <summary>Returns the width of an entry's header without its source label, and the current row width.</summary>
    public (int Header, int? Row) MeasureHeader(Entry entry)
    {
        int? width = RowOptions.WidthFor(_textOptions, _target);
        PrettyHeader header = _textOptions.Settings.Adjust(new PrettyEntry(entry, source: null, _options).Header);
        PrettyVariant variant = RowOptions.VariantFor(_textOptions, _target, width);
        return (PrettyHeaderWriter.CellsAfterSource(header, variant), width);
    }

    /// <summary>
    /// Renders an entry now if it may hold an exception, because how that is shown depends on the entries before it.
    /// Call this for every entry that is shown, in order. The other entries can then be rendered on any thread.
    /// </summary>
    public SequencedEntry RenderIfOrderMatters(SequencedEntry sequenced)
    {
        if (_options is not { Template: null, ShowsAllFrames: false })
        {
            return sequenced;
        }

        if (!ExceptionHeader.MayBeIn(sequenced.Entry.Body.Span))
        {
            _target.Exceptions.CountRecord();
            return sequenced;
        }

        var rows = new OutputBuffer(_encoding);
        RenderWith(sequenced, OptionsFor(sequenced.Entry.Kind) with { FoldRepeatedExceptions = true }, rows);
        return sequenced with { Rows = rows };
    }

    public void Render(SequencedEntry sequenced, OutputBuffer output)
    {
        if (sequenced.Rows is OutputBuffer rows)
        {
            rows.CopyTo(output);
        }
        else
        {
            RenderWith(sequenced, OptionsFor(sequenced.Entry.Kind), output);
        }
    }

    private void RenderWith(SequencedEntry sequenced, in RecordOptions options, TextWriter output)
    {
        (Entry entry, DateTime? newDay, SourceLabel? source) = sequenced;
        if (sequenced.FollowsGap)
        {
            RenderNote("--", output);
        }

        if (newDay is DateTime day)
        {
            RenderNote(day.ToString("'---' yyyy-MM-dd dddd '---'", CultureInfo.InvariantCulture), output);
        }

        using var record = RecordBuilder.Rent(options);
        record.Level = entry.Level;
        if (entry is { Kind: EntryKind.StackTrace, Source: null, Time: null })
        {
            // A stack trace with no header keeps its original indentation, as plain text does.
            record.StartBareMessage();
            record.AppendRows(entry.Body.Span, indent: 0);
        }
        else if (_options.Template is RecordTemplate template)
        {
            ComposeByTemplate(record, entry, source, template);
        }
        else if (entry.Kind == EntryKind.Record)
        {
            _composer.Compose(record, new PrettyEntry(entry, source, _options));
        }
        else
        {
            // A line of text with no label and no time has no header to arrange.
            if (entry is not { Kind: EntryKind.Text, Source: null, Time: null })
            {
                record.TryStartHeader(new PrettyEntry(entry, source, _options).Header);
            }

            AppendText(record, entry);
        }

        _details.AppendProperties(record, entry);
        record.LeaveOut(entry.Body.LeftOut);
        record.WriteTo(output);
    }

    private void FindMatches(ReadOnlySpan<char> text, List<(int Start, int End)> matches)
    {
        foreach (SearchPattern pattern in _options.Filter.Included)
        {
            pattern.FindAll(text, matches);
        }
    }

    private void RenderNote(string text, TextWriter output)
    {
        using var record = RecordBuilder.Rent(_textOptions with { Search = null });
        record.AppendInRole(text, StyleRole.Note);
        record.AppendLine();
        record.WriteTo(output);
    }

    private RecordOptions OptionsFor(EntryKind kind) => kind switch
    {
        EntryKind.Text => _textOptions,
        EntryKind.StackTrace => _stackTraceOptions,
        _ => _recordOptions,
    };

    private void ComposeByTemplate(RecordBuilder record, Entry entry, SourceLabel? source, RecordTemplate template)
    {
        if (source is not null)
        {
            record.AppendInRole(source.Column, source.Role);
            record.AppendLayout(" ");
        }

        if (entry.Kind == EntryKind.Record)
        {
            template.Compose(record, entry);
            _details.AppendRowOfValues(record, entry);
            return;
        }

        if (entry.Time is DateTimeOffset time)
        {
            record.AppendInRole(time.ToString("HH:mm:ss ", CultureInfo.InvariantCulture), StyleRole.Time);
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
}
