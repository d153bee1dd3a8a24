using LogWrap.Records;
using LogWrap.Unicode;
using Serilog.Core;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Sinks;
using Serilog.Sinks.WrappedConsole.Themes;
using Serilog.Sinks.WrappedConsole.Values;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders an event in the Pretty layout, or with <c>ownLayout</c> if the output is not wrapped.</summary>
/// <param name="ownLayout">The layout of output that is not wrapped.</param>
/// <param name="outputTemplate">The template that names the values to show after the message.</param>
/// <param name="provider">The culture of the values.</param>
internal sealed class PrettyComposer(EventLayout ownLayout, MessageTemplate outputTemplate, IFormatProvider? provider)
    : EventLayout
{
    // Cyan, as a string is in the stock sink. The core's highlighting replaces this style where it recognises more.
    private const string ArgumentStyle = "\e[36m";
    private const string ArgumentStyleEnd = "\e[39m";

    private readonly DisplayValueWriter _scalarWriter = new(new ThemePalette(ConsoleTheme.None), provider);
    private readonly PrettyValueWriter _structureWriter = new();

    private readonly PropertyToken[] _valueTokens =
    [
        .. outputTemplate.Tokens.OfType<PropertyToken>()
            .Where(token => token.PropertyName is not
                ("Timestamp" or "UtcTimestamp" or "Level" or "Message" or "NewLine" or "Exception"))
            .DistinctBy(token => token.PropertyName),
    ];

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

        record.TryAddTraceTag(logEvent.TraceId?.ToHexString());
        AppendMessage(logEvent, record);
        foreach (PropertyToken token in _valueTokens)
        {
            AppendNamedValue(logEvent, token, record);
        }

        record.AppendLine();
        if (UserText.Of(logEvent.Exception) is { Length: > 0 } exception)
        {
            record.AppendRows(exception, indent: 0);
        }
    }

    private void AppendMessage(LogEvent logEvent, RecordBuilder record)
    {
        MessageTemplateToken[] parts = logEvent.MessageTemplate.TokenArray();
        for (int index = 0; index < parts.Length; index++)
        {
            MessageTemplateToken part = parts[index];
            if (part is not PropertyToken token
                || !logEvent.Properties.TryGetValue(token.PropertyName, out LogEventPropertyValue? value))
            {
                record.AppendText(part is TextToken text ? text.Text : UserText.Of(part));
                continue;
            }

            // A string that is the whole message, or has several lines, is text rather than a value in the text.
            bool isStyled = parts.Length > 1 && value is ScalarValue { Value: string { Length: > 0 } argument }
                && LineEnds.IndexIn(argument) < 0;
            int start = record.Position;
            record.OpenStyle(isStyled ? ArgumentStyle : "");
            bool isLiteral = token.Format == "l";
            if (!isLiteral && value is ScalarValue { Value: string quoted } && NeedsQuotes(quoted, parts, index))
            {
                ValueQuotes.AppendQuoted(record, quoted);
            }
            else
            {
                AppendValue(record, value, token.Format);
            }

            record.CloseStyle(isStyled ? ArgumentStyleEnd : "");
            token.Align(record, start);
        }
    }

    private static bool NeedsQuotes(string argument, MessageTemplateToken[] parts, int index)
    {
        char? before = index > 0 ? TextOf(parts[index - 1])[^1] : null;
        char? after = index + 1 < parts.Length ? TextOf(parts[index + 1])[0] : null;
        return ValueQuotes.AreNeededInMessage(argument, before, after);

        static string TextOf(MessageTemplateToken part) => part is TextToken { Text: [_, ..] text } ? text : "{}";
    }

    private void AppendNamedValue(LogEvent logEvent, PropertyToken token, RecordBuilder record)
    {
        string name = token.PropertyName;
        string? activityId = name switch
        {
            "TraceId" => logEvent.TraceId?.ToHexString(),
            "SpanId" => logEvent.SpanId?.ToHexString(),
            _ => null,
        };
        if (name == "Properties")
        {
            AppendUnnamedValues(logEvent, record);
        }
        else if (activityId is not null && !logEvent.MessageTemplate.UsesProperty(name))
        {
            record.StartValue(name);
            record.AppendText(activityId);
        }
        else if (logEvent.Properties.TryGetValue(name, out LogEventPropertyValue? value))
        {
            AppendIfNotShown(logEvent, name, value, token.Format, record);
        }
    }

    private void AppendUnnamedValues(LogEvent logEvent, RecordBuilder record)
    {
        if (Redaction.IsPossibleWith(logEvent.MessageTemplate.Text))
        {
            return;
        }

        foreach ((string name, LogEventPropertyValue value) in logEvent.Properties.AsDictionary())
        {
            if (!outputTemplate.UsesProperty(name))
            {
                AppendIfNotShown(logEvent, name, value, format: null, record);
            }
        }
    }

    private void AppendIfNotShown(
        LogEvent logEvent, string name, LogEventPropertyValue value, string? format, RecordBuilder record)
    {
        bool isCategory = name == Constants.SourceContextPropertyName && value is ScalarValue { Value: string };
        if (isCategory || logEvent.MessageTemplate.UsesProperty(name))
        {
            return;
        }

        // Serilog stores Microsoft's event id as a structure, of which the other adapter and the tool show the number.
        bool isEventId = name == "EventId" && value is StructureValue { Properties: [{ Name: "Id" }, ..] };
        record.StartValue(name);
        value = isEventId ? ((StructureValue)value).Properties[0].Value : value;
        if (value is ScalarValue scalar)
        {
            ValueQuotes.AppendAfterName(record, ScalarWriter.Format(scalar, format, provider, stackalloc char[256]));
        }
        else
        {
            _structureWriter.Append(record, value, format);
        }
    }

    private void AppendValue(RecordBuilder record, LogEventPropertyValue value, string? format)
    {
        if (value is ScalarValue { Value: string text })
        {
            record.AppendText(text);
        }
        else
        {
            ValueWriter writer = value is ScalarValue ? _scalarWriter : _structureWriter;
            writer.Append(record, value, format);
        }
    }

    private static string? CategoryOf(LogEvent logEvent) =>
        logEvent.Properties.TryGetValue(Constants.SourceContextPropertyName, out LogEventPropertyValue? context)
            && context is ScalarValue { Value: string name }
            ? name
            : null;
}
