using System.Diagnostics;
using System.Globalization;
using LogWrap.Records;
using LogWrap.Templates;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Finds what a template names in an entry's activity, state and scopes.</summary>
internal static class TemplateValues
{
    // The activity now running is not that of a replayed record.
    public static string? TraceId(in FormattedEntry entry) => entry.Buffered is { } buffered
        ? buffered.ActivityTraceId?.ToHexString()
        : Activity.Current?.RootId;

    public static string? SpanId(in FormattedEntry entry) => entry.Buffered is { } buffered
        ? buffered.ActivitySpanId?.ToHexString()
        : Activity.Current is { IdFormat: ActivityIdFormat.W3C } activity ? activity.SpanId.ToHexString() : null;

    /// <summary>The text of the state's value, else of the innermost scope's; empty if there is none.</summary>
    public static string Find(TemplateToken token, object? state, IExternalScopeProvider? scopes)
    {
        try
        {
            var search = new Search(token.Text);
            scopes?.ForEachScope(static (scope, search) => search.LookIn(scope), search);
            search.LookIn(state);
            return UserText.Format(search.Found, token.Format, CultureInfo.InvariantCulture);
        }
        catch (Exception error)
        {
            return UserText.OfFailure(token.Text, error);
        }
    }

    private sealed class Search(string name)
    {
        public object? Found { get; private set; }

        public void LookIn(object? state)
        {
            foreach ((object? key, object? value) in ScopeFormatter.Pairs(state) ?? [])
            {
                Found = key is string text && text.AsSpan().TrimStart("@$").SequenceEqual(name) ? value : Found;
            }
        }
    }
}
