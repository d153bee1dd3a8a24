using LogWrap;
using Serilog.Events;

namespace Serilog.Sinks.WrappedConsole.Sinks;

internal static class LevelExtensions
{
    public static RecordLevel ToRecordLevel(this LogEventLevel level) => level switch
    {
        <= LogEventLevel.Verbose => RecordLevel.Trace,
        LogEventLevel.Debug => RecordLevel.Debug,
        LogEventLevel.Information => RecordLevel.Information,
        LogEventLevel.Warning => RecordLevel.Warning,
        LogEventLevel.Error => RecordLevel.Error,
        _ => RecordLevel.Critical,
    };
}
