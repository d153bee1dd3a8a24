using LogWrap.Records;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

internal sealed class ExceptionToken(Palette palette) : EventLayout
{
    private const int Indent = 2;
    private const string FramePrefix = "   ";

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        ReadOnlySpan<char> rest = UserText.Of(logEvent.Exception);
        for (bool isFirst = true; !rest.IsEmpty; isFirst = false)
        {
            int end = rest.IndexOfAny('\r', '\n');
            ReadOnlySpan<char> line = end < 0 ? rest : rest[..end];
            rest = end < 0 ? default : rest[(end + (rest[end..] is ['\r', '\n', ..] ? 2 : 1))..];

            ConsoleThemeStyle style = line.StartsWith(FramePrefix) ? ConsoleThemeStyle.SecondaryText : ConsoleThemeStyle.Text;
            record.Indent(Indent, Indent);
            palette.Append(record, style, line);

            // The first line may share a row with the message, whose hang must not carry on to the others.
            if (isFirst || rest.IsEmpty)
            {
                record.AppendLine();
            }
            else
            {
                record.AppendText("\n");
            }
        }
    }
}
