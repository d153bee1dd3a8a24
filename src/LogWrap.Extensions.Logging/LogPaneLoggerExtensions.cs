using LogWrap;
using LogWrap.Extensions.Logging.Formatting;
using LogWrap.Extensions.Logging.Providers;
using Microsoft.Extensions.DependencyInjection;

namespace Microsoft.Extensions.Logging;

/// <summary>Sends log records to a <see cref="LogPane"/>.</summary>
public static class LogPaneLoggerExtensions
{
    /// <summary>Adds a provider (alias <c>LogPane</c>) that sends records to a pane that your code draws.</summary>
    /// <param name="builder">The logging builder.</param>
    /// <param name="pane">The pane that receives the records.</param>
    /// <param name="configure">Sets this pane's own layout options, which are not bound from configuration.</param>
    /// <returns>The same builder.</returns>
    public static ILoggingBuilder AddLogPane(
        this ILoggingBuilder builder, LogPane pane, Action<WrappedConsoleFormatterOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentNullException.ThrowIfNull(pane);
        var options = new WrappedConsoleFormatterOptions();
        configure?.Invoke(options);
        return builder.AddProvider(new PaneLoggerProvider(pane, new EntryLayout(options)));
    }

    /// <summary>
    /// Shows the console provider's records in a pane on the terminal's bottom rows. The provider's filters and
    /// settings still apply. To suspend the pane, get it from <see cref="PinnedPane.Current"/>.
    /// </summary>
    /// <param name="builder">The logging builder.</param>
    /// <param name="height">The height of the pane, in rows.</param>
    /// <param name="scrollbackLevel">Records at this level or higher are also written above the pane.</param>
    /// <param name="configure">Changes the options, after configuration has been bound.</param>
    /// <returns>The same builder.</returns>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="height"/> is below 1.</exception>
    public static ILoggingBuilder AddPinnedLogPane(
        this ILoggingBuilder builder,
        int height,
        LogLevel scrollbackLevel = LogLevel.Warning,
        Action<WrappedConsoleFormatterOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(builder);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);

        builder.Services.AddSingleton(new PinnedPaneRequest(height, scrollbackLevel.ToRecordLevel()));
        return configure is null ? builder.AddWrappedConsole() : builder.AddWrappedConsole(configure);
    }
}
