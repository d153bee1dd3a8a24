using LogWrap.Records;
using Serilog.Core;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Sinks;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Supplies an event's parts to the core's Pretty layout.</summary>
/// <param name="own">The layout of output that is not wrapped.</param>
/// <param name="provider">Formats the message's values.</param>
internal sealed class PrettyComposer(EventLayout own, IFormatProvider? provider) : EventLayout
{
    // The message reads as in the default template, and highlighting takes the place of the theme.
    private readonly MessageToken _message = new(
        new PropertyToken("Message", "{Message:lj}", "lj"), new ThemePalette(ConsoleTheme.None), provider, isBare: false);

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        if (record.NeedsOwnLayout)
        {
            own.Compose(logEvent, record);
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
