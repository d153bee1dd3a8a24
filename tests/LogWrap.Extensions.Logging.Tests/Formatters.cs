using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Tests;

/// <summary>Gets formatters as the provider does, and drives them directly.</summary>
internal static class Formatters
{
    public static ConsoleFormatter Wrapped(Action<WrappedConsoleFormatterOptions> configure) => Resolve("wrapped", builder => builder.AddWrappedConsole(configure));

    public static ConsoleFormatter Simple(Action<SimpleConsoleFormatterOptions> configure) => Resolve("simple", builder => builder.AddSimpleConsole(configure));

    public static string Format<TState>(
        this ConsoleFormatter formatter, TState state, Exception? exception = null, LogLevel level = LogLevel.Warning, string category = "Shop.Orders", int eventId = 0, object?[]? scopes = null)
    {
        var provider = new LoggerExternalScopeProvider();
        IDisposable[] pushed = Array.ConvertAll(scopes ?? [], provider.Push);
        using var writer = new StringWriter();
        formatter.Write(new LogEntry<TState>(level, category, eventId, state, exception, (value, _) => value?.ToString()!), provider, writer);
        Array.ForEach([.. pushed.Reverse()], scope => scope.Dispose());
        return writer.ToString();
    }

    private static ConsoleFormatter Resolve(string name, Action<ILoggingBuilder> configure)
    {
        using ServiceProvider services = new ServiceCollection().AddLogging(configure).BuildServiceProvider();
        return services.GetServices<ConsoleFormatter>().Single(formatter => formatter.Name == name);
    }
}
