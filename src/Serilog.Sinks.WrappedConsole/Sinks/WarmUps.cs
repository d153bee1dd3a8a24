using LogWrap;
using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>The sink's warm-ups, for a template and for Pretty.</summary>
internal static class WarmUps
{
    public static readonly WarmUp Template = new(writer => WriteSample(writer, isPretty: false));
    public static readonly WarmUp Pretty = new(writer => WriteSample(writer, isPretty: true));

    public static void StartFor(WrappedConsoleSinkOptions options)
    {
        if (options.Pretty)
        {
            Pretty.StartOnce();
            WarmUp.Failure.StartOnce();
        }
        else
        {
            Template.StartOnce();
        }
    }

    private static void WriteSample(TextWriter writer, bool isPretty)
    {
        var options = new RecordOptions
        {
            Target = OutputTarget.ForWriter(),
            Width = WarmUp.Width,
            LongWords = LongWords.CutAtPunctuation,
            Pretty = isPretty,
            Color = isPretty,
        };

        // The program's own thread starts by compiling the sink's set-up, so this thread starts with the core.
        using (var record = RecordBuilder.Rent(options))
        {
            record.TryStartPretty(DateTimeOffset.UnixEpoch, RecordLevel.Information, category: "Shop.Orders");
            record.AppendRows(WarmUp.Message, indent: 2);
            record.WriteTo(writer);
        }

        using var composed = RecordBuilder.Rent(options);
        LayoutOf(isPretty).Compose(CreateEvent(), composed);
    }

    private static EventLayout LayoutOf(bool isPretty)
    {
        var template = new OutputTemplateLayout(OutputTemplateLayout.DefaultTemplate, null, ConsoleTheme.None);
        return isPretty ? new PrettyEventLayout(template, template.Template, PrettySettings.Default, null) : template;
    }

    private static LogEvent CreateEvent() => new(
        DateTimeOffset.UnixEpoch,
        LogEventLevel.Information,
        exception: null,
        new MessageTemplateParser().Parse("{Count} {Text}"),
        [new("Count", new ScalarValue(1)), new("Text", new ScalarValue(WarmUp.Message))]);
}
