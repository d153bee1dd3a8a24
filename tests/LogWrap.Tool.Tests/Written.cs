using System.Text;
using System.Text.Json;
using LogWrap.Terminals;
using LogWrap.Tool.Commands;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Tests;

/// <summary>What the selector and the writer that some flags choose make of a pipe. The fuzz harness compiles this file too.</summary>
internal static class Written
{
    public static byte[] Bytes(byte[] log, ToolOptions options, bool isTerminal = false, Encoding? encoding = null)
    {
        using var stream = new MemoryStream();
        var output = new StandardOutput(stream, encoding ?? new UTF8Encoding());
        var renderer = new EntryRenderer(options, OutputTarget.ForWriter(), output.Encoding);
        IEntryWriter writer = OutputFactory.CreateWriter(options, renderer, output, isTerminal);
        IEntrySelector selector = OutputFactory.CreateSelector(options, renderer.Filter, writer);
        var parser = new LogParser(renderer.ReadOptions);
        var sortTimes = new SortTimeTracker(parser.Layouts);
        parser.Add(log);
        parser.Finish();
        foreach (Entry entry in Shown.TakeAll(parser))
        {
            entry.SortTime = sortTimes.SortTimeOf(entry);
            selector.Add(entry);
        }

        selector.ReleaseTail();
        selector.Flush();
        writer.Finish();
        return stream.ToArray();
    }

    public static string Text(string log, ToolOptions options, bool isTerminal = false) =>
        Encoding.UTF8.GetString(Bytes(Encoding.UTF8.GetBytes(log), options, isTerminal));

    public static JsonElement[] Objects(string log, ToolOptions options) => ObjectsIn(Text(log, options with { Output = OutputFormat.Clef }));

    public static JsonElement[] ObjectsIn(string clef) =>
        [.. clef.Split('\n', StringSplitOptions.RemoveEmptyEntries).Select(line => JsonElement.Parse(line))];
}
