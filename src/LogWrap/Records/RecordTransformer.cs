namespace LogWrap.Records;

/// <summary>
/// The steps between composing and layout, which write a record again in the form that is shown. What it gives lasts
/// until its next use.
/// </summary>
internal sealed class RecordTransformer
{
    // Each is made when it is first needed.
    private RecordDraft? _arranged;
    private RecordDraft? _folded;

    public StyleMerger Styles => field ??= new StyleMerger();

    /// <summary>Puts the header before the body, in the Pretty layout.</summary>
    public RecordDraft Arrange(in PrettyHeader header, Record body, in RecordOptions options, in RowOptions rules)
    {
        PrettyVariant shape = rules.IsPane ? PrettyVariant.OfPane : RowOptions.VariantFor(options, options.Target, rules.Width);
        RowOptions headerRules = rules with { ShowsStyles = options.Color };
        return PrettyLayout.Arrange(header, body, shape, headerRules, Empty(ref _arranged));
    }

    /// <summary>Folds the stack traces of a wrapped record. Files and collectors get every frame.</summary>
    public RecordDraft Fold(RecordDraft record, in RecordOptions options, in RowOptions rules) =>
        options.Folds && rules.Width is not null && StackTraceFolder.MayHoldTrace(record)
            ? StackTraceFolder.Fold(record, options, Empty(ref _folded))
            : record;

    public void Highlight(RecordDraft record, bool sparesAwaitedLines) =>
        new Highlighter(record, Styles, sparesAwaitedLines).Highlight();

    /// <summary>Returns any buffers to the pool.</summary>
    public void Clear()
    {
        _arranged?.Clear();
        _folded?.Clear();
    }

    private static RecordDraft Empty(ref RecordDraft? draft)
    {
        draft ??= new RecordDraft();
        draft.Clear();
        return draft;
    }
}
