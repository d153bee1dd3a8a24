using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Tests;

/// <summary>The tool's readers and renderer, with no process around them.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The buffer holds only memory.")]
internal sealed class Shown
{
    private readonly OutputBuffer _output = new(Encoding.UTF8);
    private readonly EntrySelector _selector;

    public Shown(ToolOptions options)
    {
        options = options with { Width = options.Width ?? (options.Template is null ? 139 : 100_000) };
        var renderer = new EntryRenderer(options, OutputTarget.ForWriter(), Encoding.UTF8);
        var sequencer = new EntrySequencer(options, renderer, sequenced => renderer.Render(sequenced, _output));
        _selector = new EntrySelector(renderer.Filter, options.Context, options.Tail, sequencer.Add);
        Parser = new LogParser(renderer.ReadOptions);
    }

    public LogParser Parser { get; }

    /// <summary>What has been printed, without its last newline.</summary>
    public string SoFar => _output.ToString().ReplaceLineEndings("\n").TrimEnd('\n');

    public static ToolOptions By(string template) => new() { Template = new RecordTemplate(template) };

    public static ToolOptions From(RecordLevel level) => new() { Filter = new() { Levels = [new("", level)] } };

    public static string Of(string log, ToolOptions? options = null) => new Shown(options ?? new()).Add(log).Finish();

    /// <summary>Lists the fields that a template finds in a log of one record, such as "Level: warn, Message: m".</summary>
    public static string FieldsOf(string log, string timeFormat = "HH:mm:ss")
    {
        string[] names = ["Time", "Level", "Category", "EventId", "Scopes", "Message", "Exception"];
        string template = $"{{Timestamp:{timeFormat}}}¦{{Level}}¦{{Category}}¦{{EventId}}¦{{Scopes}}¦{{Message}}¦{{Exception}}";
        string[] values = Regex.Replace(Of(log, By(template)), "\n +", "\n").Split('¦');
        Assert.Equal(names.Length, values.Length);
        return string.Join(", ", names.Zip(values).Where(field => field.Second != "").Select(field => $"{field.First}: {field.Second}"));
    }

    public static List<Entry> EntriesOf(string log)
    {
        var parser = new LogParser(new ReadOptions(new() { NeedsAllValues = true }, GathersStackTraces: true));
        parser.Add(Encoding.UTF8.GetBytes(log));
        parser.Finish();
        return [.. TakeAll(parser)];
    }

    public Shown Add(string text) => Add(Encoding.UTF8.GetBytes(text));

    public Shown Add(ReadOnlySpan<byte> bytes)
    {
        Parser.Add(bytes);
        return ShowFinished();
    }

    public Shown AddIdleTime(int milliseconds)
    {
        Parser.AddIdleTime(milliseconds);
        return ShowFinished();
    }

    public string Finish()
    {
        Parser.Finish();
        ShowFinished();
        _selector.ReleaseTail();
        return SoFar;
    }

    public static IEnumerable<Entry> TakeAll(LogParser parser)
    {
        while (parser.Take() is Entry entry)
        {
            yield return entry;
        }
    }

    private Shown ShowFinished()
    {
        foreach (Entry entry in TakeAll(Parser))
        {
            _selector.Add(entry);
        }

        return this;
    }
}
