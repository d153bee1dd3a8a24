using LogWrap.Records;
using LogWrap.Templates;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Passes an entry's header fields, message, values, scopes and exception to the Pretty layout.</summary>
/// <param name="options">The formatter's options.</param>
/// <param name="template">The template of the adapter's own layout, which names the values to show.</param>
internal sealed class PrettyComposer(WrappedConsoleFormatterOptions options, RecordTemplate? template)
{
    private readonly string? _timestampFormat = options.TimestampFormat;
    private readonly bool _useUtc = options.UseUtcTimestamp;

    private readonly bool _includeScopes =
        options.IncludeScopes || template?.Tokens.Any(token => token.Kind == TokenKind.Scopes) == true;

    private readonly PrettyValues? _values = PrettyValues.NamedBy(template);

    public void Compose<TState>(
        RecordBuilder record, in FormattedEntry entry, TState state, IExternalScopeProvider? scopes)
    {
        // LogLevel and RecordLevel have the same values. Casting lets an unknown level be shown as its number.
        var level = (RecordLevel)entry.Level;
        if (!record.TryStartPretty(TimeOf(entry), level, entry.Category, _timestampFormat))
        {
            return;
        }

        bool hasTag = record.TryAddTraceTag(TemplateValues.TraceId(entry));
        record.AppendText(entry.Message);
        _values?.Append(record, entry, entry.Buffered is null ? state : entry.Buffered.Attributes, scopes);
        record.AppendLine();
        if (_includeScopes && scopes is not null)
        {
            ScopeFormatter.AppendPrettyRow(record, scopes, FrameworkScopes.AreShown(level, hasTag));
        }

        if (!string.IsNullOrEmpty(entry.Exception))
        {
            record.AppendRows(entry.Exception, indent: 0);
        }
    }

    // A buffered record has a zone of its own. The stock layout keeps that zone, but Pretty's times must be comparable.
    private DateTimeOffset TimeOf(in FormattedEntry entry)
    {
        DateTimeOffset time = entry.Time(inUtc: true);
        return _useUtc ? time.ToUniversalTime() : time.ToLocalTime();
    }
}
