using LogWrap.Records;
using Serilog.Core;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Sinks;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders an event in the Pretty layout, or with <c>ownLayout</c> if the output is not wrapped.</summary>
internal sealed class PrettyComposer(EventLayout ownLayout, IFormatProvider? provider) : EventLayout
{
    // The message is formatted as in the default template. It has no theme, because Pretty adds its own highlighting.
    private readonly MessageToken _message = new(
        new PropertyToken("Message", "{Message:lj}", "lj"),
        new ThemePalette(ConsoleTheme.None),
        provider,
        isBare: false);

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        if (record.NeedsOwnLayout)
        {
            ownLayout.Compose(logEvent, record);
        }

        if (!record.TryStartPretty(logEvent.Timestamp, logEvent.Level.ToRecordLevel(), CategoryOf(logEvent)))
        {
            return;
        }

        _message.Compose(logEvent, record);
        record.AppendLine();
        if (UserText.Of(logEvent.Exception) is { Length: > 0 } exception)
        {
            record.AppendRows(exception, indent: 0);
        }
    }

    private static string? CategoryOf(LogEvent logEvent) =>
        logEvent.Properties.TryGetValue(Constants.SourceContextPropertyName, out LogEventPropertyValue? context)
            && context is ScalarValue { Value: string name }
            ? name
            : null;
}
