using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.WrappedConsole.Themes;
using Serilog.Sinks.WrappedConsole.Values;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>The properties that neither the message nor the output template names.</summary>
internal sealed class PropertiesToken(
    PropertyToken token, MessageTemplate outputTemplate, ThemePalette palette, IFormatProvider? provider) : EventLayout
{
    private readonly ValueWriter _values = ValueWriter.For(token.Format, palette, provider);

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        int start = record.Position;
        int index = 0;
        _values.AppendPunctuation(record, "{");
        foreach ((string name, LogEventPropertyValue value) in logEvent.Properties.AsDictionary())
        {
            if (!Names(logEvent.MessageTemplate, name) && !Names(outputTemplate, name))
            {
                _values.AppendMember(record, index++, name, value);
            }
        }

        _values.AppendPunctuation(record, "}");
        token.Align(record, start);
    }

    private static bool Names(MessageTemplate template, string name)
    {
        foreach (MessageTemplateToken part in template.TokenArray())
        {
            if (part is PropertyToken property && property.PropertyName == name)
            {
                return true;
            }
        }

        return false;
    }
}
