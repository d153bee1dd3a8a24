using LogWrap.Tool.Filtering;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Summarizing;

namespace LogWrap.Tool.Commands;

/// <summary>Creates the selector and the writer that the flags ask for.</summary>
internal static class OutputFactory
{
    public static IEntrySelector CreateSelector(ToolOptions options, EntryFilter filter, IEntryWriter writer) =>
        options.ShowsWholeRequests
            ? new RequestSelector(filter, options.Tail, writer.Add, WarnOfIncompleteRequest)
            : new EntrySelector(filter, options.Context, options.Tail, writer.Add);

    public static IEntryWriter CreateWriter(
        ToolOptions options, EntryRenderer renderer, StandardOutput output, bool isTerminal)
    {
        var lines = new LineOutput(output, isTerminal);
        if (!options.Summarizes)
        {
            return options.Output switch
            {
                OutputFormat.Raw => new RawWriter(lines),
                OutputFormat.Clef => new ClefWriter(lines),
                _ => new PrettyWriter(options, renderer, output),
            };
        }

        var empty = new Summary(options.GroupingValues, options.Libraries);
        return new SummaryWriter(empty, options.Output == OutputFormat.Clef ? WriteClef : WriteRows);

        void WriteClef(Summary summary)
        {
            var clef = new ClefWriter(lines);
            Array.ForEach(summary.SortedGroups(), group => clef.Add(group, summary.HasDates));
            clef.Flush();
        }

        void WriteRows(Summary summary)
        {
            using var rows = new OutputBuffer(output.Encoding);
            new SummaryRenderer(summary, options, renderer.TextOptions, rows).Render();
            rows.WriteAndClear(output);
        }
    }

    private static void WarnOfIncompleteRequest() => ErrorOutput.Write(
        $"--whole-request looks back over {RequestSelector.MaxRecentEntries:N0} records of a pipe, which may have been "
        + "too few for a request. Save the log, and name the file.");
}
