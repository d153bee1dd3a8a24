using LogWrap.Extensions.Logging.Formatting;
using LogWrap.Records;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Providers;

/// <summary>Adds records to a <see cref="LogPane"/>.</summary>
[ProviderAlias("LogPane")]
internal sealed class PaneLoggerProvider(LogPane pane, EntryLayout layout)
    : RecordLoggerProvider(layout, layout.OutputOptions with { Target = null })
{
    protected override void Write(RecordBuilder record, LogLevel level) => pane.Add(record, level.ToRecordLevel());
}
