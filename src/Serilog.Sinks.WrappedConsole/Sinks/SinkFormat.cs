using LogWrap.Records;
using LogWrap.Terminals;
using Serilog.Events;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole.Sinks;

/// <summary>Holds a sink's layout, and its record options for stdout and stderr.</summary>
internal sealed class SinkFormat
{
    private readonly LogEventLevel? _standardErrorFromLevel;
    private readonly RecordOptions _stdout;
    private readonly RecordOptions _stderr;

    /// <summary>
    /// Copies <paramref name="options"/> for each stream that the settings select, filling in the target and colour.
    /// The argument passed to <paramref name="layoutFor"/> is whether any stream is coloured.
    /// </summary>
    public SinkFormat(
        WrappedConsoleSinkOptions settings, RecordOptions options, ColorMode colorMode,
        Func<bool, EventLayout> layoutFor)
    {
        _standardErrorFromLevel = settings.StandardErrorFromLevel;
        _stdout = OptionsFor(
            settings.WriteLine is not null ? OutputTarget.ForSoftWriter()
            : settings.Output is not null ? OutputTarget.ForWriter()
            : OutputTarget.ForStandardOutput());
        bool usesError = settings is { Output: null, WriteLine: null } && _standardErrorFromLevel is not null;
        _stderr = usesError ? OptionsFor(OutputTarget.ForStandardError()) : _stdout;
        Layout = layoutFor(_stdout.Color || _stderr.Color);

        RecordOptions OptionsFor(OutputTarget target) =>
            options with { Target = target, Color = target.UsesColor(colorMode) };
    }

    public EventLayout Layout { get; }

    /// <summary>The options for events not shown as Pretty. Set only when Pretty replaces a formatter.</summary>
    public SinkFormat? UnwrappedFormat { get; init; }

    public bool GoesToError(LogEvent logEvent) => logEvent.Level >= _standardErrorFromLevel;

    public RecordBuilder Rent(LogEvent logEvent)
    {
        var record = RecordBuilder.Rent(in GoesToError(logEvent) ? ref _stderr : ref _stdout);
        if (UnwrappedFormat is null || !record.NeedsOwnLayout)
        {
            return record;
        }

        record.Dispose();
        return UnwrappedFormat.Rent(logEvent);
    }
}
