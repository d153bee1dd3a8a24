using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Core;
using Serilog.Events;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>
/// A failed write is left to Serilog, which reports it to SelfLog or, for an audit sink, to the caller.
/// </summary>
internal sealed class ConsoleSink : ILogEventSink
{
    private static readonly object SharedSyncRoot = new();

    private readonly EventLayout _layout;
    private readonly LogEventLevel? _standardErrorFromLevel;
    private readonly object _syncRoot;
    private readonly TextWriter? _writer;
    private readonly RecordOptions _output;
    private readonly RecordOptions _error;

    public ConsoleSink(
        EventLayout layout,
        RecordOptions options,
        ColorMode colorMode,
        LogEventLevel? standardErrorFromLevel,
        object? syncRoot,
        TextWriter? writer)
    {
        _layout = layout;
        _standardErrorFromLevel = standardErrorFromLevel;
        _syncRoot = syncRoot ?? SharedSyncRoot;
        _writer = writer;
        _output = Describe(writer is null ? OutputTarget.ForStandardOutput() : OutputTarget.ForWriter());
        bool usesError = writer is null && standardErrorFromLevel is not null;
        _error = usesError ? Describe(OutputTarget.ForStandardError()) : _output;

        RecordOptions Describe(OutputTarget target) =>
            options with { Target = target, Color = target.UsesColor(colorMode) };
    }

    public void Emit(LogEvent logEvent)
    {
        bool toError = logEvent.Level >= _standardErrorFromLevel;
        using var record = RecordBuilder.Rent(toError ? _error : _output);
        _layout.Compose(logEvent, record);

        // Looked up for each event, so that Console.SetOut takes effect.
        record.WriteTo(_writer ?? (toError ? Console.Error : Console.Out), _syncRoot);
    }
}
