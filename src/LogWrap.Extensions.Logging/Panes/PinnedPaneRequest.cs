namespace LogWrap.Extensions.Logging.Panes;

/// <summary>Asks the formatter to send its records to a pinned pane. The last one that is registered counts.</summary>
internal sealed record PinnedPaneRequest(int Height, RecordLevel ScrollbackLevel);
