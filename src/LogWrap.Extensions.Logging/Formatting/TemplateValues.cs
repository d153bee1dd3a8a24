using System.Diagnostics;
using System.Globalization;
using LogWrap.Records;
using LogWrap.Templates;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Looks up the values of template tokens in an entry's activity, state and scopes.</summary>
internal static class TemplateValues
{
    // A buffered record was logged earlier, so it uses its own ids rather than those of the current activity.
    public static string? TraceId(in FormattedEntry entry) => entry.Buffered is { } buffered
        ? buffered.ActivityTraceId?.ToHexString()
        : Activity.Current is { IdFormat: ActivityIdFormat.W3C } activity ? activity.TraceId.ToHexString()
        : Activity.Current?.RootId;

    private static string? SpanId(in FormattedEntry entry) => entry.Buffered is { } buffered
        ? buffered.ActivitySpanId?.ToHexString()
        : Activity.Current is { IdFormat: ActivityIdFormat.W3C } activity ? activity.SpanId.ToHexString() : null;

    /// <summary>Returns the trace or span id that a token names, or null.</summary>
    public static string? ActivityId(TemplateToken token, in FormattedEntry entry) => token.Kind switch
    {
        TokenKind.TraceId => TraceId(entry),
        TokenKind.SpanId => SpanId(entry),
        _ => null,
    };

    /// <summary>
    /// Formats a named value from the state, or else from the innermost scope that has it. Returns an empty string if
    /// the value is not found.
    /// </summary>
    public static string Find(TemplateToken token, object? state, IExternalScopeProvider? scopes)
    {
        try
        {
            using var values = EntryValues.Rent();
            values.Read(state, scopes);
            object? found = values.IndexOf(token.Text) is >= 0 and int index ? values.Pairs[index].Value : null;
            return UserText.Format(found, token.Format, CultureInfo.InvariantCulture);
        }
        catch (Exception error)
        {
            return UserText.OfFailure(token.Text, error);
        }
    }
}
