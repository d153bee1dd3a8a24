using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.WrappedConsole.Themes;
using Serilog.Sinks.WrappedConsole.Values;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders <c>{Properties}</c>: the properties used by neither the message nor the output template.</summary>
internal sealed class PropertiesToken(
    PropertyToken token, MessageTemplate outputTemplate, ThemePalette palette, IFormatProvider? provider) : EventLayout
{
    private readonly ValueWriter _valueWriter = ValueWriter.For(token.Format, palette, provider);

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        int start = record.Position;
        int index = 0;
        _valueWriter.AppendPunctuation(record, "{");
        foreach ((string name, LogEventPropertyValue value) in logEvent.Properties.AsDictionary())
        {
            if (!logEvent.MessageTemplate.UsesProperty(name) && !outputTemplate.UsesProperty(name))
            {
                _valueWriter.AppendMember(record, index++, name, value);
            }
        }

        _valueWriter.AppendPunctuation(record, "}");
        token.Align(record, start);
    }
}
