namespace LogWrap.Extensions.Logging.Providers;

/// <summary>A service that tells the formatter to use a pinned pane. The last registration wins.</summary>
internal sealed record PinnedPaneRequest(int Height, RecordLevel ScrollbackLevel);
