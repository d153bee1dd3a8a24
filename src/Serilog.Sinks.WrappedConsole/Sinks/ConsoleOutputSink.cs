using LogWrap.Records;
using Serilog.Core;
using Serilog.Events;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>Writes events through a <see cref="ConsoleOutput"/>, for batched writes or the pinned pane.</summary>
internal sealed class ConsoleOutputSink(SinkFormat format, ConsoleOutput output) : ILogEventSink, IDisposable
{
    public void Emit(LogEvent logEvent)
    {
        using RecordBuilder record = format.Rent(logEvent);
        format.Layout.Compose(logEvent, record);
        output.Write(record, logEvent.Level.ToRecordLevel());
    }

    public void Dispose() => output.Dispose();
}
