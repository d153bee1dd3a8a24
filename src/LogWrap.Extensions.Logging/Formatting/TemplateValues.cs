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
        : Activity.Current?.RootId;

    public static string? SpanId(in FormattedEntry entry) => entry.Buffered is { } buffered
        ? buffered.ActivitySpanId?.ToHexString()
        : Activity.Current is { IdFormat: ActivityIdFormat.W3C } activity ? activity.SpanId.ToHexString() : null;

    /// <summary>
    /// Formats a named value from the state, or else from the innermost scope that has it. Returns an empty string if
    /// the value is not found.
    /// </summary>
    public static string Find(TemplateToken token, object? state, IExternalScopeProvider? scopes)
    {
        try
        {
            var search = new NamedValueLookup(token.Text);
            scopes?.ForEachScope(static (scope, search) => search.LookIn(scope), search);
            search.LookIn(state);
            return UserText.Format(search.Found, token.Format, CultureInfo.InvariantCulture);
        }
        catch (Exception error)
        {
            return UserText.OfFailure(token.Text, error);
        }
    }

    private sealed class NamedValueLookup(string name)
    {
        public object? Found { get; private set; }

        public void LookIn(object? state)
        {
            foreach ((object? key, object? value) in ScopeFormatter.GetPairs(state) ?? [])
            {
                Found = key is string text && text.AsSpan().TrimStart("@$").SequenceEqual(name) ? value : Found;
            }
        }
    }
}
