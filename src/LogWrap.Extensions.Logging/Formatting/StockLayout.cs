using LogWrap.Reading;
using LogWrap.Records;
using LogWrap.Templates;
using LogWrap.Unicode;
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
            record.AppendLayout(TimeFormatter.Format(entry.Time(_useUtc), _timestampFormat, stackalloc char[64]));
        }

        // LogLevel and RecordLevel have the same values. Casting lets an unknown level be shown as its number.
        StockHeader.AppendLevelName(record, (RecordLevel)entry.Level, format: null);
        record.AppendLayout(": ");
        record.KeepWithNext();
        AppendText(record, _shortenCategory ? DottedName.LastPart(entry.Category) : entry.Category);
        StockHeader.AppendEventId(record, entry.EventId);
    }

    private void AppendBody(RecordBuilder record, in FormattedEntry entry, IExternalScopeProvider? scopes)
    {
        if (_singleLine)
        {
            AppendScopes(record, scopes, rowStart: null);
            AppendInline(record, entry.Message);
            AppendInline(record, entry.Exception);
            record.AppendLine();
        }
        else if (_compact)
        {
            AppendInline(record, entry.Message);
            record.AppendLine();
            AppendScopeRow(record, scopes, CompactIndent);
            AppendRows(record, entry.Exception, CompactIndent);
        }
        else
        {
            record.AppendLine();
            AppendScopeRow(record, scopes, StockIndent);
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

    private void AppendScopeRow(RecordBuilder record, IExternalScopeProvider? scopes, int indent)
    {
        int rowStart = record.Position;
        record.Indent(indent, indent);
        AppendScopes(record, scopes, rowStart);
        if (record.Position > rowStart)
        {
            record.AppendLine();
        }
    }

    private void AppendScopes(RecordBuilder record, IExternalScopeProvider? scopes, int? rowStart)
    {
        try
        {
            scopes?.ForEachScope(
                static (scope, state) =>
                {
                    state.record.AppendLayout(state.record.Position == state.rowStart ? "=> " : " => ");
                    state.layout.AppendText(state.record, ScopeFormatter.Format(scope));
                },
                (layout: this, record, rowStart));
        }
        catch (Exception error)
        {
            AppendText(record, UserText.OfFailure("the scopes", error));
        }
    }

    /// <summary>Appends logged text. In a single line, line breaks become spaces.</summary>
    private void AppendText(RecordBuilder record, ReadOnlySpan<char> text)
    {
        const string LineBreaks = "\r\n\u2028\u2029";
        for (int end = _singleLine ? text.IndexOfAny(LineBreaks) : -1; end >= 0; end = text.IndexOfAny(LineBreaks))
        {
            record.AppendText(text[..end]);
            record.AppendText(" ");
            text = text[LineEnds.NextStart(text, end)..];
        }

        record.AppendText(text);
    }
}
