using LogWrap.Extensions.Logging.Configuration;
using LogWrap.Extensions.Logging.Formatting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging.Console;
using Microsoft.Extensions.Options;

namespace Microsoft.Extensions.Logging;

/// <summary>Sets up console logging that is word-wrapped and indented to the terminal's width.</summary>
public static class WrappedConsoleLoggerExtensions
{
    /// <summary>Adds the console provider, if it is not there yet, and selects the <c>wrapped</c> formatter.</summary>
    /// <param name="builder">The logging builder.</param>
    /// <returns>The same builder.</returns>
    public static ILoggingBuilder AddWrappedConsole(this ILoggingBuilder builder)
    {
        ArgumentNullException.ThrowIfNull(builder);
        WarmUps.Stock.StartOnce();
        builder.AddConsole();
        LayoutMonitor.Register(builder.Services);
        builder.Services.TryAddEnumerable(ServiceDescriptor.Singleton<ConsoleFormatter, WrappedConsoleFormatter>());

        // Added on every call, so that this call overrides any earlier call that selected another formatter.
        builder.Services.AddSingleton<IConfigureOptions<ConsoleLoggerOptions>, FormatterSelection>();
        return builder;
    }

    /// <inheritdoc cref="AddWrappedConsole(ILoggingBuilder)"/>
    /// <param name="builder">The logging builder.</param>
    /// <param name="width">The maximum width of a row, in terminal cells. Redirected output is wrapped too.</param>
    /// <exception cref="ArgumentOutOfRangeException"><paramref name="width"/> is below 1.</exception>
    public static ILoggingBuilder AddWrappedConsole(this ILoggingBuilder builder, int width)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);

        // The overload that takes a delegate would also warm up the Pretty layout, which a width does not turn on.
        IServiceCollection services = builder.AddWrappedConsole().Services;
        services.Configure<WrappedConsoleFormatterOptions>(options => options.Width = width);
        return builder;
    }

    /// <inheritdoc cref="AddWrappedConsole(ILoggingBuilder)"/>
    /// <param name="builder">The logging builder.</param>
    /// <param name="configure">Changes the options, after configuration has been bound.</param>
    public static ILoggingBuilder AddWrappedConsole(
        this ILoggingBuilder builder, Action<WrappedConsoleFormatterOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(configure);
        builder.AddWrappedConsole().Services.Configure(configure);

        // The options are read only much later, but most programs that set any turn Pretty on.
        WarmUps.Pretty.StartOnce();
        return builder;
    }
}
