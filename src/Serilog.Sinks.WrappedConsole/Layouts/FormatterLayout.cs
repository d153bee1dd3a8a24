using LogWrap.Records;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Sinks.WrappedConsole.Values;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>
/// Renders an event with an <see cref="ITextFormatter"/>. Every row but the first is indented, because the formatter's
/// own line breaks cannot be distinguished from line breaks in logged values.
/// </summary>
internal sealed class FormatterLayout : EventLayout
{
    private readonly Action<LogEvent, TextWriter> _format;
    private readonly int _hangingIndent;

    public FormatterLayout(ITextFormatter formatter, int hangingIndent)
    {
        ArgumentNullException.ThrowIfNull(formatter);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(hangingIndent);
        _format = formatter.Format;
        _hangingIndent = hangingIndent;
    }

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        record.Indent(0, _hangingIndent);
        if (!RecordTextWriter.Append(record, "the event", logEvent, _format))
        {
            record.AppendText(" ");
            record.AppendText(logEvent.MessageTemplate.Text);
            record.AppendLine();
        }
    }
}
