using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;
using Serilog.Sinks.WrappedConsole.Values;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders <c>{Message}</c>. <c>isBare</c> means that the output template has no header.</summary>
internal sealed class MessageToken(PropertyToken token, ThemePalette palette, IFormatProvider? provider, bool isBare)
    : EventLayout
{
    private readonly bool _isLiteral = token.Format?.Contains('l') == true;
    private readonly ValueWriter _valueWriter = ValueWriter.For(token.Format, palette, provider);
    private readonly DisplayValueWriter _literalWriter = new(palette, provider);

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        if (isBare)
        {
            record.StartBareMessage();
        }
        else
        {
            record.StartMessage();
        }

        int start = record.Position;
        foreach (MessageTemplateToken part in logEvent.MessageTemplate.TokenArray())
        {
            if (part is PropertyToken property)
            {
                AppendProperty(logEvent, property, record);
            }
            else
            {
                palette.Append(record, ConsoleThemeStyle.Text, part is TextToken text ? text.Text : UserText.Of(part));
            }
        }

        token.Align(record, start);
    }

    private void AppendProperty(LogEvent logEvent, PropertyToken property, RecordBuilder record)
    {
        if (!logEvent.Properties.TryGetValue(property.PropertyName, out LogEventPropertyValue? value))
        {
            palette.Append(record, ConsoleThemeStyle.Invalid, property.ToString());
            return;
        }

        // With the "l" (literal) format, a top-level scalar is never written as JSON, and a string is not quoted.
        int start = record.Position;
        if (_isLiteral && value is ScalarValue { Value: string text })
        {
            palette.Append(record, ConsoleThemeStyle.String, text);
        }
        else if (_isLiteral && value is ScalarValue)
        {
            _literalWriter.Append(record, value, property.Format);
        }
        else
        {
            _valueWriter.Append(record, value, property.Format);
        }

        property.Align(record, start);
    }
}
