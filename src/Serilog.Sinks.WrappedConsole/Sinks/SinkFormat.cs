using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Events;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>A sink's layout, and its options for the stream that an event's level selects.</summary>
internal sealed class SinkFormat
{
    private readonly LogEventLevel? _standardErrorFromLevel;
    private readonly RecordOptions _output;
    private readonly RecordOptions _error;

    /// <param name="settings">Those that choose the streams.</param>
    /// <param name="options">All but the target and the colour.</param>
    /// <param name="colorMode">When a stream is coloured.</param>
    /// <param name="layoutFor">Makes the layout, given whether any stream is coloured.</param>
    public SinkFormat(
        SinkSettings settings, RecordOptions options, ColorMode colorMode, Func<bool, EventLayout> layoutFor)
    {
        _standardErrorFromLevel = settings.StandardErrorFromLevel;
        _output = Describe(settings.Output is null ? OutputTarget.ForStandardOutput() : OutputTarget.ForWriter());
        bool usesError = settings.Output is null && _standardErrorFromLevel is not null;
        _error = usesError ? Describe(OutputTarget.ForStandardError()) : _output;
        Layout = layoutFor(_output.Color || _error.Color);

        RecordOptions Describe(OutputTarget target) =>
            options with { Target = target, Color = target.UsesColor(colorMode) };
    }

    public EventLayout Layout { get; }

    /// <summary>Whose options serve where Pretty does not, if the two differ, as a formatter's do.</summary>
    public SinkFormat? Unwrapped { get; init; }

    public bool GoesToError(LogEvent logEvent) => logEvent.Level >= _standardErrorFromLevel;

    public RecordBuilder Rent(LogEvent logEvent)
    {
        var record = RecordBuilder.Rent(in GoesToError(logEvent) ? ref _error : ref _output);
        if (Unwrapped is null || !record.NeedsOwnLayout)
        {
            return record;
        }

        record.Dispose();
        return Unwrapped.Rent(logEvent);
    }
}
