using LogWrap.Extensions.Logging.Configuration;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Panes;

/// <summary>Owns a pinned pane. It takes the console provider's alias, so that existing filters apply to it.</summary>
[ProviderAlias("Console")]
internal sealed class PinnedPaneLoggerProvider : ILoggerProvider, ISupportExternalScope
{
    private readonly PaneLoggerProvider _loggers;
    private readonly PinnedPane _pinned;

    public PinnedPaneLoggerProvider(LiveLayout layout, int height, LogLevel scrollbackLevel)
    {
        var pane = new LogPane();
        _loggers = new PaneLoggerProvider(pane, () => layout.Current);
        _pinned = PinnedPane.Start(pane, height, PaneLoggerProvider.ToRecordLevel(scrollbackLevel));
    }

    public ILogger CreateLogger(string categoryName) => _loggers.CreateLogger(categoryName);

    public void SetScopeProvider(IExternalScopeProvider scopeProvider) => _loggers.SetScopeProvider(scopeProvider);

    public void Dispose()
    {
        _pinned.Dispose();
        _loggers.Dispose();
    }
}
