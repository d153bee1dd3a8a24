using System.Text;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Panes;

/// <summary>A record kept unwrapped, with its height at the width last asked for.</summary>
/// <param name="whole">The record as it is written when it is not wrapped.</param>
/// <param name="wrapped">The record as it is shown wrapped, which may be the same.</param>
/// <param name="options">Those that it was composed with.</param>
/// <param name="level">Its level.</param>
internal sealed class StoredRecord(Record whole, Record wrapped, RecordOptions options, RecordLevel level)
{
    private readonly Record _narrow = wrapped.WithoutTime();

    // The width in the high half and the height in the low one, so that threads need no lock to share them.
    private long _measured;

    public RecordLevel Level => level;

    /// <summary>Whether a pinned pane has also written it as ordinary text.</summary>
    public bool IsInScrollback { get; set; }

    public int Length => whole.Length + (wrapped == whole ? 0 : wrapped.Length);

    /// <summary>Copies a composed record, unless it is empty.</summary>
    public static StoredRecord? Of(RecordBuilder builder, RecordLevel level)
    {
        Record shown = builder.FormFor(new RowOptions { Width = int.MaxValue, IsPane = true });
        if (shown.Text.Length == 0)
        {
            return null;
        }

        // A pinned pane with no terminal writes its records whole, so both forms are kept.
        Record wrapped = shown.Copy();
        Record composed = builder.NeedsOwnLayout ? builder.FormFor(new RowOptions { Width = null }) : shown;
        return new StoredRecord(composed == shown ? wrapped : composed.Copy(), wrapped, builder.Options, level);
    }

    /// <summary>Gives it as ordinary output, which the caller disposes of.</summary>
    public CharBuffer RenderFor(OutputTarget target, Encoding? encoding)
    {
        var rules = RowOptions.For(options, target, RowOptions.WidthFor(options, target));
        rules = rules with { ShowsStyles = target.TakesEscapeSequences, Encoding = encoding };
        Record record = rules.Width is null ? whole : In(RowOptions.VariantFor(options, target, rules.Width));
        return RecordRenderer.Render(record, rules, scratch: []);
    }

    public Record InPane(int width)
    {
        // A logger's pane on the terminal leaves the last column free.
        long columns = width + (options.Target is null ? 0L : 1);
        return In(new PrettyVariant((int)Math.Min(columns, options.Width ?? int.MaxValue)));
    }

    public RowOptions RulesInPane(int width)
    {
        // No row may be wider than a pane, so a word cannot be kept whole.
        LongWords longWords = options.LongWords == LongWords.Keep ? LongWords.CutAtPunctuation : options.LongWords;
        return new RowOptions(Math.Min(width, options.Width ?? width), longWords)
        {
            IsPane = true,
            ExpandsValues = options.Expands,
        };
    }

    public int Height(int width)
    {
        long measured = Volatile.Read(ref _measured);
        if (measured >> 32 != width)
        {
            RowCounter rows = default;
            RecordLayout.LayOut(InPane(width), RulesInPane(width), ref rows);
            measured = ((long)width << 32) + rows.Count;
            Volatile.Write(ref _measured, measured);
        }

        return (int)measured;
    }

    private Record In(PrettyVariant shape) => shape.ShowsTime ? wrapped : _narrow;

    private struct RowCounter : IRowSink
    {
        public int Count;

        public void Add(in Row row) => Count++;
    }
}
