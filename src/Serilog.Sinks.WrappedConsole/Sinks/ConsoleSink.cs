using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>A failed write is left to Serilog, which reports it to SelfLog or, for an audit sink, to the caller.</summary>
internal sealed class ConsoleSink : ILogEventSink
{
    private static readonly object SharedSyncRoot = new();

    private readonly IEventLayout _layout;
    private readonly LogEventLevel? _standardErrorFromLevel;
    private readonly object _syncRoot;
    private readonly TextWriter? _writer;
    private readonly (OutputTarget Target, RecordOptions Options) _output;
    private readonly (OutputTarget Target, RecordOptions Options) _error;

    public ConsoleSink(IEventLayout layout, RecordOptions options, ColorMode colorMode, LogEventLevel? standardErrorFromLevel, object? syncRoot, TextWriter? writer)
    {
        _layout = layout;
        _standardErrorFromLevel = standardErrorFromLevel;
        _syncRoot = syncRoot ?? SharedSyncRoot;
        _writer = writer;
        _output = Describe(writer is null ? OutputTarget.ForStandardOutput() : OutputTarget.ForWriter());
        _error = writer is null && standardErrorFromLevel is not null ? Describe(OutputTarget.ForStandardError()) : _output;

        (OutputTarget, RecordOptions) Describe(OutputTarget target) => (target, options with { Color = target.UsesColor(colorMode) });
    }

    public void Emit(LogEvent logEvent)
    {
        bool toError = logEvent.Level >= _standardErrorFromLevel;
        (OutputTarget target, RecordOptions options) = toError ? _error : _output;
        using var record = RecordBuilder.Rent(options);
        _layout.Compose(logEvent, record);

        // Looked up for each event, so that Console.SetOut takes effect.
        record.WriteTo(_writer ?? (toError ? Console.Error : Console.Out), target, _syncRoot);
    }
}
