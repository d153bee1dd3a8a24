using LogWrap.Records;
using LogWrap.Unicode;
using Serilog.Core;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.WrappedConsole.Sinks;
using Serilog.Sinks.WrappedConsole.Values;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Describes an event for the Pretty layout.</summary>
internal readonly struct PrettyEvent(LogEvent logEvent, IFormatProvider? provider) : IPrettyRecord
{
    public PrettyHeader Header => new()
    {
        Time = logEvent.Timestamp,
        Level = logEvent.Level.ToRecordLevel(),
        Tag = TraceTag.Of(logEvent.TraceId?.ToHexString()),
        Category = StringIn(logEvent.Properties.GetValueOrDefault(Constants.SourceContextPropertyName)),
    };

    public RecordIds Ids => new(
        logEvent.TraceId?.ToHexString(), logEvent.SpanId?.ToHexString(), EventId: 0,
        Environment.CurrentManagedThreadId);

    public ReadOnlySpan<char> Exception => UserText.Of(logEvent.Exception);

    public void AppendMessage(RecordBuilder record)
    {
        MessageTemplateToken[] parts = logEvent.MessageTemplate.TokenArray();
        for (int index = 0; index < parts.Length; index++)
        {
            if (parts[index] is PropertyToken token
                && logEvent.Properties.TryGetValue(token.PropertyName, out LogEventPropertyValue? value))
            {
                int start = record.Position;
                AppendArgument(record, value, token.Format, parts, index);
                token.Align(record, start);
            }
            else
            {
                record.AppendText(parts[index] is TextToken text ? text.Text : UserText.Of(parts[index]));
            }
        }
    }

    public void ReadValues(RecordValues values)
    {
        MessageTemplate template = logEvent.MessageTemplate;
        bool mayBeRedacted = Redaction.IsPossibleWith(template.Text);
        foreach ((string name, LogEventPropertyValue value) in logEvent.Properties.AsDictionary())
        {
            // Serilog stores Microsoft's event id as a structure, of which only the number is shown.
            bool isEventId = name == "EventId" && value is StructureValue { Properties: [{ Name: "Id" }, ..] };
            bool isCategory = name == Constants.SourceContextPropertyName && StringIn(value) is not null;
            values.Add(new NamedValue(name.AsMemory(), isEventId ? ((StructureValue)value).Properties[0].Value : value)
            {
                Text = StringIn(value),
                IsShown = isCategory || template.UsesProperty(name),
                IsShownOnlyByName = mayBeRedacted,
            });
        }
    }

    public void WriteValue(ref PrettyValueWriter writer, object? value, string? format) =>
        PrettyValues.Write(ref writer, value, format, provider);

    public bool ReadScopes(List<string> scopes) => false;

    private static string? StringIn(LogEventPropertyValue? value) => (value as ScalarValue)?.Value as string;

    private static string TextOf(MessageTemplateToken part) => part is TextToken { Text: [_, ..] text } ? text : "{}";

    private void AppendArgument(
        RecordBuilder record, LogEventPropertyValue value, string? format, MessageTemplateToken[] parts, int index)
    {
        var writer = new PrettyValueWriter(record);
        if (StringIn(value) is string text)
        {
            // A string that is the whole message, or has several lines, is text rather than a value in the text.
            bool isValue = parts.Length > 1 && text.Length > 0 && LineEnds.IndexIn(text) < 0;
            char? before = index > 0 ? TextOf(parts[index - 1])[^1] : null;
            char? after = index + 1 < parts.Length ? TextOf(parts[index + 1])[0] : null;
            record.SetRole(isValue ? StyleRole.Argument : StyleRole.None);
            writer.Write(text, isQuoted: format != "l" && ValueQuotes.AreNeededInMessage(text, before, after));
            record.SetRole(StyleRole.None);
        }
        else if (value is ScalarValue scalar)
        {
            DisplayValueWriter.AppendUnstyled(record, scalar, format, provider);
        }
        else
        {
            WriteValue(ref writer, value, format);
        }
    }
}
