using System.Text;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Panes;

/// <summary>A record kept unwrapped, with its height at the width last asked for.</summary>
/// <param name="record">The whole record.</param>
/// <param name="folded">The record as it is shown wrapped, which may be the same.</param>
/// <param name="options">Those that it was composed with.</param>
/// <param name="level">Its level.</param>
internal sealed class StoredRecord(Record record, Record folded, RecordOptions options, RecordLevel level)
{
    // The width in the high half and the height in the low one, so that threads need no lock to share them.
    private long _measured;

    public RecordLevel Level => level;

    public int Length => record.Length + (folded == record ? 0 : folded.Length);

    /// <summary>Copies a composed record, unless it is empty.</summary>
    public static StoredRecord? Of(RecordBuilder builder, RecordLevel level)
    {
        Record composed = builder.Finish();
        if (composed.Text.Length == 0)
        {
            return null;
        }

        // A pinned pane with no terminal writes its records whole, so both forms are kept.
        Record whole = composed.Copy();
        Record folded = builder.Fold(composed);
        return new StoredRecord(whole, folded == composed ? whole : folded.Copy(), builder.Options, level);
    }

    public Record RecordFor(in RowRules rules) => rules.Width is null ? record : folded;

    /// <summary>Gives it as ordinary output, which the caller disposes of.</summary>
    public CharBuffer RenderFor(OutputTarget target, Encoding? encoding)
    {
        var rules = RowRules.For(options, target, RowRules.WidthFor(options, target));
        rules = rules with { ShowsStyles = target.TakesEscapeSequences, Encoding = encoding };
        return RecordWriter.Render(RecordFor(rules), rules, scratch: []);
    }

    public RowRules RulesInPane(int width)
    {
        // No row may be wider than a pane, so a word cannot be kept whole.
        LongWords longWords = options.LongWords == LongWords.Keep ? LongWords.CutAtPunctuation : options.LongWords;
        return new RowRules(Math.Min(width, options.Width ?? width), longWords)
        {
            IsPane = true,
            ExpandsValues = options.ExpandValues,
        };
    }

    public int Height(int width)
    {
        long measured = Volatile.Read(ref _measured);
        if (measured >> 32 != width)
        {
            RowCounter rows = default;
            RecordLayout.LayOut(folded, RulesInPane(width), ref rows);
            measured = ((long)width << 32) + rows.Count;
            Volatile.Write(ref _measured, measured);
        }

        return (int)measured;
    }

    private struct RowCounter : IRowSink
    {
        public int Count;

        public void Add(in Row row) => Count++;
    }
}
