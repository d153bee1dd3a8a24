using LogWrap.Buffers;
using LogWrap.Records;
using LogWrap.Unicode;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders <c>{Exception}</c>, indented, with stack frames in the theme's secondary style.</summary>
internal sealed class ExceptionToken(ThemePalette palette) : EventLayout
{
    private const int Indent = 2;
    private const string FramePrefix = "   ";

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        ReadOnlySpan<char> rest = UserText.Of(logEvent.Exception);
        for (bool isFirst = true; !rest.IsEmpty; isFirst = false)
        {
            int end = rest.Before(rest.IndexOfAny('\r', '\n')).Length;
            ReadOnlySpan<char> line = rest[..end];
            rest = rest[LineEnds.NextStart(rest, end)..];

            bool isFrame = line.StartsWith(FramePrefix);
            record.Indent(Indent, Indent);
            palette.Append(record, isFrame ? ConsoleThemeStyle.SecondaryText : ConsoleThemeStyle.Text, line);

            // The first line may share the message's row. AppendLine keeps later lines from inheriting that indent.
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
