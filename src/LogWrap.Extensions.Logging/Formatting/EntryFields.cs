using LogWrap.Templates;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Exposes a log entry to a template. The state is boxed only if the template uses a named value.</summary>
internal readonly struct EntryFields<TState>(
    FormattedEntry entry, TState state, IExternalScopeProvider? scopes, bool useUtc) : ITemplateFields
{
    public RecordLevel? Level => (RecordLevel)entry.Level;

    public DateTimeOffset? Time => entry.Time(useUtc);

    public int? EventId => entry.EventId;

    public ReadOnlySpan<char> Category => entry.Category;

    public ReadOnlySpan<char> Message => entry.Message;

    public ReadOnlySpan<char> Exception => entry.Exception;

    public string? TextOf(TemplateToken token) => token.Kind switch
    {
        TokenKind.TraceId or TokenKind.SpanId => TemplateValues.ActivityId(token, entry),
        TokenKind.Scopes => ScopeFormatter.FormatAll(scopes),
        _ => TemplateValues.Find(token, entry.Buffered is null ? state : entry.Buffered.Attributes, scopes),
    };
}
