using LogWrap;
using LogWrap.Records;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

internal sealed class PaneSink(LogPane pane, EventLayout layout, RecordOptions options) : ILogEventSink, IDisposable
{
    private PinnedPane? _pinned;

    public void Pin(int height, LogEventLevel scrollbackLevel)
    {
        bool isOff = scrollbackLevel > LevelAlias.Maximum;
        _pinned = PinnedPane.Start(pane, height, isOff ? RecordLevel.None : ToRecordLevel(scrollbackLevel));
    }

    public void Emit(LogEvent logEvent)
    {
        using var record = RecordBuilder.Rent(options);
        layout.Compose(logEvent, record);
        pane.Add(record, ToRecordLevel(logEvent.Level));
    }

    public void Dispose() => _pinned?.Dispose();

    private static RecordLevel ToRecordLevel(LogEventLevel level) => level switch
    {
        <= LogEventLevel.Verbose => RecordLevel.Trace,
        LogEventLevel.Debug => RecordLevel.Debug,
        LogEventLevel.Information => RecordLevel.Information,
        LogEventLevel.Warning => RecordLevel.Warning,
        LogEventLevel.Error => RecordLevel.Error,
        _ => RecordLevel.Critical,
    };
}
