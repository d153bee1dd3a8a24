using LogWrap.Records;
using Serilog.Core;
using Serilog.Events;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>
/// Writes each event synchronously, during the log call. If the write throws, Serilog reports the exception to SelfLog
/// or, for an audit sink, to the caller.
/// </summary>
internal sealed class ConsoleSink(SinkFormat format, object? syncRoot, TextWriter? writer) : ILogEventSink
{
    private static readonly object SharedSyncRoot = new();

    public void Emit(LogEvent logEvent)
    {
        using RecordBuilder record = format.Rent(logEvent);
        format.Layout.Compose(logEvent, record);

        // Looked up for each event, so that Console.SetOut takes effect.
        TextWriter stream = writer ?? (format.GoesToError(logEvent) ? Console.Error : Console.Out);
        record.WriteTo(stream, syncRoot ?? SharedSyncRoot);
    }
}
