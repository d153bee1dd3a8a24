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
    private StyleMerger? _styles;

    public Draft Arrange(in PrettyHeader header, Record body, PrettyShape shape, in RowRules rules) =>
        PrettyLayout.Arrange(header, body, shape, rules, Empty(ref _arranged));

    public Draft Fold(Draft record, in RecordOptions options) => options.Folds && TraceFolder.MayHoldTrace(record)
        ? TraceFolder.Fold(record, options, Empty(ref _folded))
        : record;

    public void Highlight(Draft record, in RecordOptions options)
    {
        _styles ??= new StyleMerger();
        new Highlighter(record, _styles, !options.WrapsAwaitedLines).Highlight();
        if (options.FindMatches is not null)
        {
            new MatchMarker(record, _styles, options.FindMatches).Mark();
        }
    }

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
