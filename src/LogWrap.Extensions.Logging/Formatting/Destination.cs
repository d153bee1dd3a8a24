using LogWrap.Records;
using LogWrap.Terminals;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>One of the console's two streams, and how records for it are composed.</summary>
internal sealed class Destination(OutputTarget target, WrappedConsoleFormatterOptions options)
{
    public OutputTarget Target => target;

    public RecordOptions Options { get; } = new()
    {
        Width = options.Width,
        LongWords = options.LongWords,
        AllowMessageColors = options.AllowMessageColors,
        Color = target.UsesColor(options.ColorBehavior switch
        {
            LoggerColorBehavior.Enabled => ColorMode.Always,
            LoggerColorBehavior.Disabled => ColorMode.Never,
            _ => ColorMode.Auto,
        }),
    };
}
