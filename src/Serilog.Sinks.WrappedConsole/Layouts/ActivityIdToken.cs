using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>A trace or span id. An absent one is not even padded.</summary>
internal sealed class ActivityIdToken(PropertyToken token, ThemePalette palette, Func<LogEvent, string?> idOf) : EventLayout
{
    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        if (idOf(logEvent) is string id)
        {
            using var field = new TokenStyleScope(record, token, palette, ConsoleThemeStyle.Text);
            record.AppendText(id);
        }
    }
}
