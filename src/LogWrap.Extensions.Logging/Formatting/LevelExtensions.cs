using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

internal static class LevelExtensions
{
    public static RecordLevel ToRecordLevel(this LogLevel level) => level switch
    {
        <= LogLevel.Trace => RecordLevel.Trace,
        LogLevel.Debug => RecordLevel.Debug,
        LogLevel.Information => RecordLevel.Information,
        LogLevel.Warning => RecordLevel.Warning,
        LogLevel.Error => RecordLevel.Error,
        LogLevel.None => RecordLevel.None,
        _ => RecordLevel.Critical,
    };
}
