using System.Text;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Panes;

/// <summary>
/// A record stored in a pane, which can be laid out at any width. <paramref name="unwrapped"/> is the form to write
/// when wrapping is off, and <paramref name="wrapped"/> is the form to wrap. They may be the same object.
/// </summary>
internal sealed class StoredRecord(Record unwrapped, Record wrapped, RecordOptions options, RecordLevel level)
{
    private readonly Record _withoutTime = wrapped.WithoutTime();

    // The last width measured (high 32 bits) and the height at that width (low 32 bits), packed to avoid a lock.
    private long _cachedSize;

    // Few panes are this narrow, so the copy is made on first use. Two threads may each make one, which is harmless.
    private Record WithoutTimeOrTag => field ??= _withoutTime.WithoutTag();

    public RecordLevel Level => level;

    /// <summary>Whether a pinned pane has also written this record as ordinary text.</summary>
    public bool IsInScrollback { get; set; }

    public int Length => unwrapped.Length + (wrapped == unwrapped ? 0 : wrapped.Length);

    /// <summary>Returns a copy of a composed record, or null if the record is empty.</summary>
    public static StoredRecord? Of(RecordBuilder builder, RecordLevel level)
    {
        Record shown = builder.GetRecordFor(new RowOptions { Width = int.MaxValue, IsPane = true });
        if (shown.Text.Length == 0)
        {
            return null;
        }

        // A pinned pane with no terminal writes its records unwrapped, so both forms are kept.
        Record wrapped = shown.Copy();
        Record composed = builder.NeedsOwnLayout ? builder.GetRecordFor(new RowOptions { Width = null }) : shown;
        return new StoredRecord(composed == shown ? wrapped : composed.Copy(), wrapped, builder.Options, level);
    }

    /// <summary>Renders the record as ordinary output. The caller must dispose of the buffer.</summary>
    public CharBuffer RenderFor(OutputTarget target, Encoding? encoding)
    {
        var rowOptions = RowOptions.For(options, target, RowOptions.WidthFor(options, target));
        rowOptions = rowOptions with { ShowsStyles = target.SupportsEscapeSequences, Encoding = encoding };
        Record record = rowOptions.Width is null ? unwrapped
            : WrappedFormFor(RowOptions.VariantFor(options, target, rowOptions.Width));
        return RecordRenderer.Render(record, rowOptions, scratch: []);
    }

    public Record RecordForPane(int width)
    {
        // A logger's pinned pane leaves the last column free, so add that column back to get the terminal's width.
        long columns = width + (options.Target is null ? 0L : 1);
        return WrappedFormFor(new PrettyVariant((int)Math.Min(columns, options.Width ?? int.MaxValue)));
    }

    public RowOptions RowOptionsInPane(int width)
    {
        // No row may be wider than the pane, so long words have to be cut.
        LongWords longWords = options.LongWords == LongWords.Keep ? LongWords.CutAtPunctuation : options.LongWords;
        return new RowOptions(Math.Min(width, options.Width ?? width), longWords)
        {
            IsPane = true,
            ExpandsValues = options.Expands,
            Palette = options.Settings.Palette,
        };
    }

    public int Height(int width)
    {
        long size = Volatile.Read(ref _cachedSize);
        if (size >> 32 != width)
        {
            RowCounter rows = default;
            RecordLayout.LayOut(RecordForPane(width), RowOptionsInPane(width), ref rows);
            size = ((long)width << 32) + rows.Count;
            Volatile.Write(ref _cachedSize, size);
        }

        return (int)size;
    }

    private Record WrappedFormFor(PrettyVariant variant) =>
        variant.ShowsTime ? wrapped : variant.ShowsTag ? _withoutTime : WithoutTimeOrTag;

    private struct RowCounter : IRowSink
    {
        public int Count;

        public void Add(in Row row) => Count++;
    }
}
