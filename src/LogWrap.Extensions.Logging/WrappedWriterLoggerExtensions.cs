using LogWrap.Extensions.Logging.Formatting;
using LogWrap.Extensions.Logging.Providers;
using LogWrap.Output;
using LogWrap.Terminals;
using Microsoft.Extensions.Logging.Console;

namespace Microsoft.Extensions.Logging;

/// <summary>Sends formatted records somewhere other than the console, such as a test's output.</summary>
public static class WrappedWriterLoggerExtensions
{
    /// <summary>
    /// Adds a provider (alias <c>WrappedWriter</c>) that writes each record during the log call. Unless a width is set,
    /// no line is broken. If the writer throws, only that record is lost.
    /// </summary>
    /// <param name="builder">The logging builder.</param>
    /// <param name="writer">The writer, which is flushed after each record and is never disposed of.</param>
    /// <param name="configure">Sets this provider's own options, which are not bound from configuration.</param>
    /// <returns>The same builder.</returns>
    /// <exception cref="InvalidOperationException">An option is not valid.</exception>
    public static ILoggingBuilder AddWrappedWriter(
        this ILoggingBuilder builder, TextWriter writer, Action<WrappedConsoleFormatterOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentNullException.ThrowIfNull(writer);
        var options = new WrappedConsoleFormatterOptions();
        configure?.Invoke(options);
        if (options.BatchWrites)
        {
            throw new InvalidOperationException("BatchWrites is only for the console, and not for AddWrappedWriter.");
        }

        var layout = new EntryLayout(options, OutputTarget.ForSoftWriter());
        return builder.AddProvider(new WriterLoggerProvider(writer, layout));
    }

    /// <inheritdoc cref="AddWrappedWriter(ILoggingBuilder, TextWriter, Action{WrappedConsoleFormatterOptions})"/>
    /// <param name="builder">The logging builder.</param>
    /// <param name="writeLine">Receives one record at a time, without its last line end.</param>
    /// <param name="configure">Sets this provider's own options, which are not bound from configuration.</param>
    public static ILoggingBuilder AddWrappedWriter(
        this ILoggingBuilder builder,
        Action<string> writeLine,
        Action<WrappedConsoleFormatterOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(writeLine);
        return builder.AddWrappedWriter(new DelegateWriter(writeLine), configure);
    }
}
