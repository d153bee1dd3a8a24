using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;
using Serilog.Sinks.WrappedConsole.Values;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders a property named in the output template as Serilog does, but leaves strings unquoted.</summary>
internal sealed class EventPropertyToken(PropertyToken token, ThemePalette palette, IFormatProvider? provider)
    : EventLayout
{
    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        if (!logEvent.Properties.TryGetValue(token.PropertyName, out LogEventPropertyValue? value))
        {
            token.Align(record, record.Position);
            return;
        }

        using var scope = new StyleAndAlignmentScope(record, token, palette, ConsoleThemeStyle.SecondaryText);
        if (value is ScalarValue { Value: string text })
        {
            ScalarWriter.AppendCased(record, text, token.Format);
        }
        else
        {
            ScalarWriter.AppendRendered(record, token.PropertyName, value, token.Format, provider);
        }
    }
}
