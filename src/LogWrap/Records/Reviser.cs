namespace LogWrap.Records;

/// <summary>
/// The steps between composing and layout, which write a record again in the form that is shown. What it gives lasts
/// until its next use.
/// </summary>
internal sealed class Reviser
{
    // Each is made when it is first needed.
    private Draft? _arranged;
    private Draft? _folded;

    public StyleMerger Styles => field ??= new StyleMerger();

    /// <summary>Puts the header before the body, in the Pretty layout.</summary>
    public Draft Arrange(in PrettyHeader header, Record body, in RecordOptions options, in RowRules rules)
    {
        PrettyShape shape = rules.IsPane ? PrettyShape.OfPane : RowRules.ShapeFor(options, options.Target, rules.Width);
        RowRules headerRules = rules with { ShowsStyles = options.Color };
        return PrettyLayout.Arrange(header, body, shape, headerRules, Empty(ref _arranged));
    }

    /// <summary>Folds the stack traces of a wrapped record. Files and collectors get every frame.</summary>
    public Draft Fold(Draft record, in RecordOptions options, in RowRules rules) =>
        options.Folds && rules.Width is not null && TraceFolder.MayHoldTrace(record)
            ? TraceFolder.Fold(record, options, Empty(ref _folded))
            : record;

    public void Highlight(Draft record, bool sparesAwaitedLines) =>
        new Highlighter(record, Styles, sparesAwaitedLines).Highlight();

    /// <summary>Returns any buffers to the pool.</summary>
    public void Clear()
    {
        _arranged?.Clear();
        _folded?.Clear();
    }

    private static Draft Empty(ref Draft? draft)
    {
        draft ??= new Draft();
        draft.Clear();
        return draft;
    }
}
