using LogWrap.Buffers;
using LogWrap.Records;
using LogWrap.Terminals;
using LogWrap.Wrapping;

namespace LogWrap.Viewer;

/// <summary>What the logwrap tool needs for its output beyond the public API.</summary>
internal static class ViewerOutput
{
    /// <summary>Whether the reader of standard output has exited. On Windows, only a write can detect this.</summary>
    public static bool HasReaderGone =>
        UnixConsole.IsAvailable && UnixConsole.WaitUntilWritable(StandardStream.Output, 0) == WriteStatus.ReaderHasGone;

    /// <summary>Returns the target for standard output, optionally ignoring <c>LOGWRAP_WIDTH</c>.</summary>
    public static OutputTarget Target(bool usesWidthVariable) =>
        OutputTarget.ForConsole(StandardStream.Output, new ExceptionHistory(TimeProvider.System), usesWidthVariable);

    /// <summary>Returns the width that a record would be wrapped to now, or null if it would not be wrapped.</summary>
    public static int? RowWidth(in RecordOptions options) => RowOptions.WidthFor(options, options.Target);

    /// <summary>Returns the width of a Pretty header in cells, not counting its source label.</summary>
    public static int HeaderWidth(in PrettyHeader header, in RecordOptions options, int? rowWidth) =>
        PrettyHeaderWriter.CellsAfterSource(header, RowOptions.VariantFor(options, options.Target, rowWidth));

    /// <summary>Whether a Pretty header would show a tag for this trace id at the current width.</summary>
    public static bool ShowsTraceTag(string? traceId, in RecordOptions options) =>
        TraceTag.IsShown(traceId, RowOptions.VariantFor(options, options.Target, RowWidth(options)));

    /// <summary>Replaces the middle of a name with an ellipsis, if the name is wider than the given width.</summary>
    public static string Shorten(string name, int cells) => MiddleEllipsis.Of(name, cells) is { IsWhole: false } cut
        ? name[..cut.HeadEnd] + MiddleEllipsis.Mark + name[cut.TailStart..]
        : name;

    /// <summary>
    /// Writes a record. Unlike <see cref="RecordBuilder.WriteTo"/>, this uses Pretty even where nothing is wrapped,
    /// highlights every layout, and wraps <c>Now listening on</c>, because no program waits for that line here.
    /// </summary>
    /// <param name="builder">The composed record. With a header, it holds only the rows that follow the header.</param>
    /// <param name="header">The record's header fields.</param>
    /// <param name="isPretty">Whether to write the header. If not, the record has a layout of its own.</param>
    /// <param name="findMatches">The search whose matches are shown in reverse video, or null for no search.</param>
    /// <param name="output">The writer, which receives all the rows in one call.</param>
    public static void Write(
        RecordBuilder builder, in PrettyHeader header, bool isPretty, MatchFinder? findMatches, TextWriter output)
    {
        RecordOptions options = builder.Options;
        RowOptions rowOptions = builder.RowOptions with { KeepsServerReadyLines = false, Encoding = output.Encoding };
        RecordTransformer transformer = builder.Pool.Transformer;
        RecordDraft record = builder.Pool.Draft.Finish();
        record = isPretty ? transformer.Arrange(header, record, options, rowOptions) : record;
        record = transformer.Fold(record, isPretty: true, options, rowOptions);
        if (options.Color)
        {
            transformer.Highlight(record, header.Level, skipsServerReadyLines: false);
        }

        if (options.Color && findMatches is not null)
        {
            new SearchHighlighter(record, transformer.Styles, findMatches).Highlight();
        }

        using CharBuffer rows = RecordRenderer.Render(record, rowOptions, builder.Pool.OutputScratch);
        rows.WriteTo(output);
        builder.NoteWritten();
    }
}
