using LogWrap;
using LogWrap.Records;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>Adds events to a <see cref="LogPane"/> that the program draws itself.</summary>
internal sealed class PaneSink(LogPane pane, EventLayout layout, RecordOptions options) : ILogEventSink
{
    public void Emit(LogEvent logEvent)
    {
        using var record = RecordBuilder.Rent(options);
        layout.Compose(logEvent, record);
        pane.Add(record, logEvent.Level.ToRecordLevel());
    }
}
