using System.Collections;
using LogWrap.Records;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

internal static class ScopeText
{
    /// <summary>A scope's own text, or its pairs where that would only be the name of a collection type.</summary>
    public static string Of(object? scope)
    {
        string text = scope as string ?? UserText.Of(scope);
        bool isTypeName = scope is IEnumerable and not string && text == scope.GetType().ToString();
        return isTypeName ? OfPairs(scope) ?? text : text;
    }

    /// <summary>Gives <c>=&gt; outer =&gt; inner</c>.</summary>
    public static string OfAll(IExternalScopeProvider? scopes)
    {
        List<string> parts = [];
        try
        {
            scopes?.ForEachScope(static (scope, list) => list.Add("=> " + Of(scope)), parts);
        }
        catch (Exception error)
        {
            parts.Add(UserText.OfFailure("the scopes", error));
        }

        return string.Join(' ', parts);
    }

    /// <summary>Gives <c>Key=Value, Key=Value</c>, or null if the state holds no pairs.</summary>
    public static string? OfPairs(object? state)
    {
        if (Pairs(state) is not { } pairs)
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

    public static IEnumerable<(object?, object?)>? Pairs(object? state) => state switch
    {
        IEnumerable<KeyValuePair<string, object?>> pairs => pairs.Select(pair => ((object?)pair.Key, pair.Value)),
        IEnumerable<KeyValuePair<string, string?>> pairs =>
            pairs.Select(pair => ((object?)pair.Key, (object?)pair.Value)),
        IDictionary dictionary => Entries(dictionary),
        _ => null,
    };

    private static IEnumerable<(object?, object?)> Entries(IDictionary dictionary)
    {
        foreach (DictionaryEntry entry in dictionary)
        {
            yield return (entry.Key, entry.Value);
        }
    }
}
