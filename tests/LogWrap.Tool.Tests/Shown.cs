using System.Text;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Tests;

/// <summary>The tool's readers and printer, with no process around them.</summary>
internal sealed class Shown
{
    private readonly StringBuilder _output = new();

    public Shown(Settings settings)
    {
        settings = settings with { Width = settings.Width ?? (settings.Template is null ? 139 : 100_000) };
        var printer = new EntryPrinter(settings, OutputTarget.ForWriter());
        var writer = new StringWriter(_output);
        var listing = new Listing(settings, printer, listed => printer.Print(listed, writer));
        Reader = new LogReader(listing.Add, printer.Wanted, NotUtf8.Add);
    }

    public LogReader Reader { get; }

    public List<long> NotUtf8 { get; } = [];

    /// <summary>What has been printed, without its last newline.</summary>
    public string SoFar => _output.ToString().ReplaceLineEndings("\n").TrimEnd('\n');

    public static Settings By(string template) => new() { Template = new RecordTemplate(template) };

    public static Settings From(RecordLevel level) => new() { Filters = new() { Levels = [new("", level)] } };

    public static string Of(string log, Settings? settings = null) => new Shown(settings ?? new()).Add(log).Finish();

    public static List<Entry> EntriesOf(string log)
    {
        List<Entry> entries = [];
        var reader = new LogReader(entries.Add, new Wanted(Values: true, Traces: true), _ => { });
        reader.Add(Encoding.UTF8.GetBytes(log));
        reader.Finish();
        return entries;
    }

    public Shown Add(string text) => Add(Encoding.UTF8.GetBytes(text));

    public Shown Add(ReadOnlySpan<byte> bytes)
    {
        Reader.Add(bytes);
        return this;
    }

    public string Finish()
    {
        Reader.Finish();
        return SoFar;
    }
}
