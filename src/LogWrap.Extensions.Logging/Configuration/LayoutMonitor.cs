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
/// The layout for the last good settings. It listens for changes itself, because
/// <see cref="IOptionsMonitor{TOptions}"/> would throw a bad value at whoever reloads the configuration.
/// </summary>
internal sealed class LayoutMonitor : IDisposable
{
    private readonly IOptionsFactory<WrappedConsoleFormatterOptions> _options;
    private readonly IDisposable[] _subscriptions;
    private volatile EntryLayout _current;
    private string? _lastComplaint;

    public LayoutMonitor(
        IOptionsFactory<WrappedConsoleFormatterOptions> options,
        IEnumerable<IOptionsChangeTokenSource<WrappedConsoleFormatterOptions>> sources)
    {
        _options = options;
        _current = new EntryLayout(options.Create(Options.DefaultName));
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
        lock (_options)
        {
            try
            {
                _current = new EntryLayout(_options.Create(Options.DefaultName));
                _lastComplaint = null;
            }
            catch (Exception error)
            {
                // One save of a file is often reported twice.
                if (_lastComplaint != error.Message)
                {
                    Complain(_lastComplaint = error.Message);
                }
            }
        }
    }

    // Straight to stderr: the logger factory depends on this object, so it cannot be asked for a logger.
    private void Complain(string reason)
    {
        string message = $"{reason} The last good settings stay in force.";
        var entry = new LogEntry<string>(LogLevel.Warning, "LogWrap", default, message, null, static (text, _) => text);
        try
        {
            using var record = RecordBuilder.Rent(_current.Error);
            _current.Compose(entry, scopes: null, record);
            record.WriteTo(Console.Error);
        }
        catch (IOException)
        {
            // There is nowhere left to say it.
        }
    }
}
