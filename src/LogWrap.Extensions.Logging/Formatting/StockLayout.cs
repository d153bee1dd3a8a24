using LogWrap.Reading;
using LogWrap.Records;
using LogWrap.Templates;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Composes an entry in the layout of Microsoft's SimpleConsole, or in the Compact variant of it.</summary>
internal sealed class StockLayout(WrappedConsoleFormatterOptions options)
{
    private const int StockIndent = 6;
    private const int CompactIndent = 2;

    private readonly string? _timestampFormat = options.TimestampFormat;
    private readonly bool _useUtc = options.UseUtcTimestamp;
    private readonly bool _includeScopes = options.IncludeScopes;
    private readonly bool _singleLine = options.SingleLine;
    private readonly bool _compact = options.Compact;
    private readonly bool _shortenCategory = options.ShortenCategory;

    public void Compose(RecordBuilder record, in FormattedEntry entry, IExternalScopeProvider? scopes)
    {
        AppendHeader(record, entry);
        AppendBody(record, entry, _includeScopes ? scopes : null);
    }

    private void AppendHeader(RecordBuilder record, in FormattedEntry entry)
    {
        if (_timestampFormat is not null)
        {
            AppendTimestamp(record, entry.Time(_useUtc), _timestampFormat);
        }

        // LogLevel and RecordLevel have the same values. Casting lets an unknown level be shown as its number.
        StockHeader.AppendLevelName(record, (RecordLevel)entry.Level, format: null);
        record.AppendLayout(": ");
        record.KeepWithNext();
        AppendText(record, _shortenCategory ? DottedName.LastPart(entry.Category) : entry.Category);
        StockHeader.AppendEventId(record, entry.EventId);
    }

    private static void AppendTimestamp(RecordBuilder record, DateTimeOffset time, string format) =>
        record.AppendLayout(StockHeader.FormatTime(time, format, stackalloc char[64]));

    private void AppendBody(RecordBuilder record, in FormattedEntry entry, IExternalScopeProvider? scopes)
    {
        if (_singleLine)
        {
            ScopeFormatter.AppendInline(record, scopes);
            AppendInline(record, entry.Message);
            AppendInline(record, entry.Exception);
            record.AppendLine();
        }
        else if (_compact)
        {
            AppendInline(record, entry.Message);
            record.AppendLine();
            ScopeFormatter.AppendRow(record, scopes, CompactIndent);
            AppendRows(record, entry.Exception, CompactIndent);
        }
        else
        {
            record.AppendLine();
            ScopeFormatter.AppendRow(record, scopes, StockIndent);
            AppendRows(record, entry.Message, StockIndent);
            AppendRows(record, entry.Exception, StockIndent);
        }
    }

    private void AppendInline(RecordBuilder record, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            record.AppendLayout(" ");
            record.StartMessage();
            AppendText(record, text);
        }
    }

    private static void AppendRows(RecordBuilder record, string? text, int indent)
    {
        if (!string.IsNullOrEmpty(text))
        {
            record.AppendRows(text, indent);
        }
    }

    private void AppendText(RecordBuilder record, ReadOnlySpan<char> text) => record.AppendText(text, _singleLine);
}
