using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;

namespace Serilog.Sinks.WrappedConsole.Layouts;

internal sealed class NewLineToken(PropertyToken token) : EventLayout
{
    // The stock sink pads an aligned newline by the full width, as if it had no length.
    private readonly string _before = token.Alignment is { Direction: AlignmentDirection.Right, Width: int width } ? new string(' ', width) : "";
    private readonly string _after = token.Alignment is { Direction: AlignmentDirection.Left, Width: int width } ? new string(' ', width) : "";

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        record.AppendLayout(_before);
        record.AppendLine();
        record.AppendLayout(_after);
    }
}
