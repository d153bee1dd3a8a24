using LogWrap.Records;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Passes an entry's header fields, message, scopes and exception to LogWrap's Pretty layout.</summary>
internal sealed class PrettyComposer(WrappedConsoleFormatterOptions options)
{
    private readonly string? _timestampFormat = options.TimestampFormat;
    private readonly bool _useUtc = options.UseUtcTimestamp;
    private readonly bool _includeScopes = options.IncludeScopes;

    public void Compose(RecordBuilder record, in FormattedEntry entry, IExternalScopeProvider? scopes)
    {
        // LogLevel and RecordLevel have the same values. Casting lets an unknown level be shown as its number.
        if (!record.TryStartPretty(entry.Time(_useUtc), (RecordLevel)entry.Level, entry.Category, _timestampFormat))
        {
            return;
        }

        record.AppendRows(entry.Message, indent: 0);
        ScopeFormatter.AppendRow(record, _includeScopes ? scopes : null, indent: 0);
        if (!string.IsNullOrEmpty(entry.Exception))
        {
            record.AppendRows(entry.Exception, indent: 0);
        }
    }
}
