using LogWrap.Reading;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>
/// Rewrites a composed record before it is laid out: adds the Pretty header, folds stack traces and highlights text.
/// The drafts that it returns are reused, so each is valid only until the same method is called again.
/// </summary>
internal sealed class RecordTransformer
{
    // These drafts are created on first use.
    private RecordDraft? _arranged;
    private RecordDraft? _folded;

    public RepeatedExceptionFolder Repeats { get; } = new();

    public StyleMerger Styles => field ??= new StyleMerger();

    /// <summary>Puts the header before the body, in the Pretty layout.</summary>
    public RecordDraft Arrange(in PrettyHeader header, Record body, in RecordOptions options, in RowOptions rowOptions)
    {
        PrettyVariant variant =
            rowOptions.IsPane ? PrettyVariant.OfPane : RowOptions.VariantFor(options, options.Target, rowOptions.Width);
        RowOptions headerOptions = rowOptions with { ShowsStyles = options.Color };
        return PrettyLayout.Arrange(header, body, variant, headerOptions, GetEmptyDraft(ref _arranged));
    }

    /// <summary>Folds stack traces only if the record is wrapped, so files and collectors get every frame.</summary>
    public RecordDraft Fold(RecordDraft record, bool isPretty, in RecordOptions options, in RowOptions rowOptions)
    {
        bool folds = options.Folds && rowOptions.Width is not null;

        // An earlier record may have scrolled out of a pane, so a pane's records never refer to one.
        bool foldsRepeats = folds && options.FoldRepeatedExceptions && isPretty && !rowOptions.IsPane;
        OutputTarget? target = foldsRepeats ? options.Target : null;
        Repeats.Start(target is null ? null : new ExceptionHistory.Destination(target, rowOptions.ConsoleWriter));

        // An exception with no frames is not folded, but it can come between another exception and its repeat.
        bool mustBeRemembered = Repeats.IsActive && ExceptionHeader.MayBeIn(record.Text.Span);
        return folds && (mustBeRemembered || StackTraceFolder.MayHoldStackTrace(record))
            ? StackTraceFolder.Fold(record, options, Repeats, GetEmptyDraft(ref _folded))
            : record;
    }

    public void Highlight(RecordDraft record, RecordLevel? level, bool skipsServerReadyLines) =>
        new Highlighter(record, Styles, isFailure: level >= RecordLevel.Warning, skipsServerReadyLines).Highlight();

    /// <summary>Returns any buffers to the pool.</summary>
    public void Clear()
    {
        Repeats.Start(destination: null);
        _arranged?.Clear();
        _folded?.Clear();
    }

    private static RecordDraft GetEmptyDraft(ref RecordDraft? draft)
    {
        draft ??= new RecordDraft();
        draft.Clear();
        return draft;
    }
}
