using LogWrap.Records;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

internal sealed class LiteralToken(string text, Palette palette) : IEventLayout
{
    public void Compose(LogEvent logEvent, RecordBuilder record)
    {
        palette.Open(record, ConsoleThemeStyle.TertiaryText);
        record.AppendLayout(text);
        palette.Close(record, ConsoleThemeStyle.TertiaryText);
    }
}
