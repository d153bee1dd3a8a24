using System.Collections;
using LogWrap.Records;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Formats logging scopes, and the key-value pairs in a scope or an entry's state.</summary>
internal static class ScopeFormatter
{
    /// <summary>Returns a scope's text, or its key-value pairs if that text is only a collection's type name.</summary>
    public static string Format(object? scope)
    {
        string text = scope as string ?? UserText.Of(scope);
        bool isTypeName = scope is IEnumerable and not string && text == scope.GetType().ToString();
        return isTypeName ? FormatPairs(scope) ?? text : text;
    }

    /// <summary>Returns all the scopes as <c>=&gt; outer =&gt; inner</c>.</summary>
    public static string FormatAll(IExternalScopeProvider? scopes)
    {
        List<string> texts = [];
        FormatEach(scopes, texts);
        return string.Join(' ', texts.Select(text => "=> " + text));
    }

    /// <summary>Returns <c>Key=Value, Key=Value</c>, or null if the state is not a key-value collection.</summary>
    public static string? FormatPairs(object? state)
    {
        if (GetPairs(state) is not { } pairs)
        {
            return null;
        }

        List<string> parts = [];
        try
        {
            foreach ((object? key, object? value) in pairs)
            {
                parts.Add($"{UserText.Of(key)}={UserText.Of(value ?? "(null)")}");
            }
        }
        catch (Exception error)
        {
            parts.Add(UserText.OfFailure("the values", error));
        }

        return string.Join(", ", parts);
    }

    public static IEnumerable<(object?, object?)>? GetPairs(object? state) => state switch
    {
        IEnumerable<KeyValuePair<string, object?>> pairs => pairs.Select(pair => ((object?)pair.Key, pair.Value)),
        IEnumerable<KeyValuePair<string, string?>> pairs =>
            pairs.Select(pair => ((object?)pair.Key, (object?)pair.Value)),
        IDictionary dictionary => Entries(dictionary),
        _ => null,
    };

    public static void FormatEach(IExternalScopeProvider? scopes, List<string> texts)
    {
        try
        {
            scopes?.ForEachScope(static (scope, list) => list.Add(Format(scope)), texts);
        }
        catch (Exception error)
        {
            texts.Add(UserText.OfFailure("the scopes", error));
        }
    }

    private static IEnumerable<(object?, object?)> Entries(IDictionary dictionary)
    {
        foreach (DictionaryEntry entry in dictionary)
        {
            yield return (entry.Key, entry.Value);
        }
    }
}
