using System.Globalization;
using LogWrap.Records;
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
        TokenKind.TraceId => entry.TraceId,
        TokenKind.SpanId => entry.SpanId,
        TokenKind.Scopes => ScopeFormatter.FormatAll(scopes),
        _ => FormatValue(token),
    };

    private string FormatValue(TemplateToken token)
    {
        try
        {
            using var values = RecordValues.Rent();
            EntryValues.Read(values, entry.Buffered is null ? state : entry.Buffered.Attributes, scopes);
            int index = values.IndexOf(token.Text);
            object? value = index < 0 ? null : values.All[index].Value;
            return UserText.Format(value, token.Format, CultureInfo.InvariantCulture);
        }
        catch (Exception error)
        {
            return UserText.OfFailure(token.Text, error);
        }
    }
}
