using LogWrap.Reading;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>
/// Rewrites a composed record before it is laid out: adds the Pretty header, folds stack traces and highlights text.
/// The drafts that it returns are reused, so each is valid only until the next call.
/// </summary>
internal sealed class RecordTransformer
{
    // These drafts are created on first use.
    private RecordDraft? _arranged;
    private RecordDraft? _folded;

    public RepeatedExceptionFolder Repeats { get; } = new();

    private StyleMerger Styles => field ??= new StyleMerger();

    /// <param name="record">The composed record. With a header, it holds only what follows the header.</param>
    /// <param name="header">The fields of the Pretty header, or null if the record has a layout of its own.</param>
    /// <param name="level">The record's level, if it is known.</param>
    /// <param name="options">The options that the record was composed with.</param>
    /// <param name="rows">The options that the record will be laid out with.</param>
    public RecordDraft Transform(
        RecordDraft record, in PrettyHeader? header, RecordLevel? level, in RecordOptions options, in RowOptions rows)
    {
        if (header is not null)
        {
            PrettyVariant variant =
                rows.IsPane ? PrettyVariant.OfPane : RowOptions.VariantFor(options, options.Target, rows.Width);
            record = PrettyLayout.Arrange(header.Value, record, variant, rows, EmptyDraft(ref _arranged, options));
        }

        bool isPretty = header is not null || options.IsInTool;
        record = Fold(record, isPretty, options, rows);
        if (options.Color && isPretty)
        {
            bool isFailure = level >= RecordLevel.Warning;
            new Highlighter(record, Styles, isFailure, skipsServerReadyLines: !options.IsInTool).Highlight();
        }

        if (header is not null && level is >= RecordLevel.Trace and <= RecordLevel.Critical)
        {
            AdjustMessage(record, level.Value, options);
        }

        if (options is { Color: true, Search: MatchFinder search })
        {
            new SearchHighlighter(record, Styles, search).Highlight();
        }

        return record;
    }

    /// <summary>Returns any buffers to the pool.</summary>
    public void Clear()
    {
        Repeats.Start(destination: null);
        _arranged?.Clear();
        _folded?.Clear();
    }

    private void AdjustMessage(RecordDraft record, RecordLevel level, in RecordOptions options)
    {
        ref Block message = ref record.Blocks[0];
        message.MaxRows = level < RecordLevel.Warning ? options.Settings.MaxMessageRows ?? 0 : 0;

        // Colours from the logged text take precedence over the style of the level's messages.
        StyleRole role = StyleRole.TraceMessage + (byte)level;
        if (options.Color && options.Settings.Palette[role].Open.Length > 0 && record.Sequences.Length == 0)
        {
            Styles.Fill(record, message.Start + message.HeaderLength, message.End, role);
            Styles.Finish(record);
        }
    }

    /// <summary>Folds stack traces only if the record is wrapped, so files and collectors get every frame.</summary>
    private RecordDraft Fold(RecordDraft record, bool isPretty, in RecordOptions options, in RowOptions rowOptions)
    {
        bool folds = options.Folds && rowOptions.Width is not null;

        // An earlier record may have scrolled out of a pane, so a pane's records never refer to one.
        bool foldsRepeats = folds && options.FoldRepeatedExceptions && isPretty && !rowOptions.IsPane;
        OutputTarget? target = foldsRepeats ? options.Target : null;
        Repeats.Start(target is null ? null : new ExceptionHistory.Destination(target, rowOptions.ConsoleWriter));

        // An exception with no frames is not folded, but it can come between another exception and its repeat.
        bool mustBeRemembered = Repeats.IsActive && ExceptionHeader.MayBeIn(record.Text.Span);
        return folds && (mustBeRemembered || StackTraceFolder.MayHoldStackTrace(record))
            ? StackTraceFolder.Fold(record, options, Repeats, EmptyDraft(ref _folded, options))
            : record;
    }

    private static RecordDraft EmptyDraft(ref RecordDraft? draft, in RecordOptions options)
    {
        draft ??= new RecordDraft();
        draft.Clear();
        draft.UsesColor = options.Color;
        return draft;
    }
}
