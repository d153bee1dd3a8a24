using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;

namespace Serilog.Sinks.WrappedConsole.Layouts;

internal sealed class NewLineToken(PropertyToken token) : EventLayout
{
    // Serilog's console sink pads an aligned {NewLine} by the full width, as if the newline had no length.
    private readonly string _before = Padding(token, AlignmentDirection.Right);
    private readonly string _after = Padding(token, AlignmentDirection.Left);

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        AppendPadding(record, _before);
        record.AppendLine();
        AppendPadding(record, _after);
    }

    private static void AppendPadding(RecordBuilder record, string padding)
    {
        if (padding.Length > 0)
        {
            record.AppendLayout(padding);
        }
    }

    private static string Padding(PropertyToken token, AlignmentDirection direction) =>
        new(' ', token.Alignment is { } alignment && alignment.Direction == direction ? alignment.Width : 0);
}
