using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Events;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>A sink's layout, and its options for the stream that an event's level selects.</summary>
internal sealed class EventFormat
{
    private readonly LogEventLevel? _standardErrorFromLevel;
    private readonly RecordOptions _output;
    private readonly RecordOptions _error;

    public EventFormat(
        Func<bool, EventLayout> layoutFor,
        RecordOptions options,
        ColorMode colorMode,
        LogEventLevel? standardErrorFromLevel,
        TextWriter? writer)
    {
        _standardErrorFromLevel = standardErrorFromLevel;
        _output = Describe(writer is null ? OutputTarget.ForStandardOutput() : OutputTarget.ForWriter());
        bool usesError = writer is null && standardErrorFromLevel is not null;
        _error = usesError ? Describe(OutputTarget.ForStandardError()) : _output;
        Layout = layoutFor(_output.Color || _error.Color);

        RecordOptions Describe(OutputTarget target) =>
            options with { Target = target, Color = target.UsesColor(colorMode) };
    }

    public EventLayout Layout { get; }

    public bool GoesToError(LogEvent logEvent) => logEvent.Level >= _standardErrorFromLevel;

    public RecordBuilder Rent(LogEvent logEvent) =>
        RecordBuilder.Rent(in GoesToError(logEvent) ? ref _error : ref _output);
}
