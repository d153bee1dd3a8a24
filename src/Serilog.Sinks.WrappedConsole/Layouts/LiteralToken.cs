using LogWrap.Records;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders the fixed text between the placeholders of an output template.</summary>
internal sealed class LiteralToken(string text, ThemePalette palette) : EventLayout
{
    private readonly bool _hasControls = text.Any(char.IsControl);

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        if (!_hasControls)
        {
            palette.Append(record, ConsoleThemeStyle.TertiaryText, text);
            return;
        }

        palette.Open(record, ConsoleThemeStyle.TertiaryText);
        record.AppendLayout(text);
        palette.Close(record, ConsoleThemeStyle.TertiaryText);
    }
}
