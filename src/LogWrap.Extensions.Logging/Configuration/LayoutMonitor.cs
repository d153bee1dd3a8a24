using LogWrap.Extensions.Logging.Formatting;
using LogWrap.Records;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

namespace LogWrap.Extensions.Logging.Configuration;

/// <summary>
/// Holds the layout for the last valid options. It watches for changes itself, because an invalid value would make
/// <see cref="IOptionsMonitor{TOptions}"/> throw in the code that reloads the configuration.
/// </summary>
internal sealed class LayoutMonitor : IDisposable
{
    private readonly IOptionsFactory<WrappedConsoleFormatterOptions> _optionsFactory;
    private readonly IDisposable[] _subscriptions;
    private volatile EntryLayout _current;
    private string? _lastError;

    public LayoutMonitor(
        IOptionsFactory<WrappedConsoleFormatterOptions> optionsFactory,
        IEnumerable<IOptionsChangeTokenSource<WrappedConsoleFormatterOptions>> sources)
    {
        _optionsFactory = optionsFactory;
        _current = new EntryLayout(optionsFactory.Create(Options.DefaultName));
        _subscriptions = [.. sources.Select(source => ChangeToken.OnChange(source.GetChangeToken, Reload))];
    }

    public EntryLayout Current => _current;

    public static void Register(IServiceCollection services)
    {
        services.TryAddEnumerable(
            ServiceDescriptor.Singleton<IConfigureOptions<WrappedConsoleFormatterOptions>, OptionsBinder>());
        services.TryAddEnumerable(
            ServiceDescriptor.Singleton<IOptionsChangeTokenSource<WrappedConsoleFormatterOptions>, OptionsBinder>());
        services.TryAddSingleton<LayoutMonitor>();
    }

    public void Dispose() => Array.ForEach(_subscriptions, subscription => subscription.Dispose());

    private void Reload()
    {
        lock (_optionsFactory)
        {
            try
            {
                _current = new EntryLayout(_optionsFactory.Create(Options.DefaultName));
                _lastError = null;
            }
            catch (Exception error)
            {
                // Saving a file once often triggers two reloads, so a repeated error is not reported again.
                if (_lastError != error.Message)
                {
                    ReportError(_lastError = error.Message);
                }
            }
        }
    }

    // Writes straight to stderr. No logger is available, because the logger factory depends on this object.
    private void ReportError(string reason)
    {
        string message = $"{reason} The last good settings stay in force.";
        var entry = new LogEntry<string>(LogLevel.Warning, "LogWrap", default, message, null, static (text, _) => text);
        try
        {
            using var record = RecordBuilder.Rent(_current.ErrorOptions);
            _current.Compose(entry, scopes: null, record);
            record.WriteTo(Console.Error);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Writing to stderr failed, so there is nowhere left to report the error.
        }
    }
}
