using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders <c>{TraceId}</c> or <c>{SpanId}</c>. A missing id produces nothing, not even padding.</summary>
internal sealed class ActivityIdToken(PropertyToken token, ThemePalette palette, Func<LogEvent, string?> getId)
    : EventLayout
{
    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        if (getId(logEvent) is string id)
        {
            using var scope = new StyleAndAlignmentScope(record, token, palette, ConsoleThemeStyle.Text);
            record.AppendText(id);
        }
    }
}
