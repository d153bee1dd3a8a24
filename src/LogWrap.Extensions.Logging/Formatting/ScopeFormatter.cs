using System.Collections;
using System.Runtime.InteropServices;
using LogWrap.Records;
using LogWrap.Templates;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Formats logging scopes, and the key-value pairs in a scope or an entry's state.</summary>
internal static class ScopeFormatter
{
    [ThreadStatic]
    private static List<string>? s_cachedList;

    /// <summary>Returns a scope's text, or its key-value pairs if that text is only a collection's type name.</summary>
    public static string Format(object? scope)
    {
        string text = scope as string ?? UserText.Of(scope);
        bool isTypeName = scope is IEnumerable and not string && text == scope.GetType().ToString();
        return isTypeName ? FormatPairs(scope) ?? text : text;
    }

    /// <summary>Appends the scopes as a row of their own, if there are any.</summary>
    public static void AppendRow(RecordBuilder record, IExternalScopeProvider? scopes, int indent)
    {
        if (scopes is null)
        {
            return;
        }

        int rowStart = record.Position;
        record.Indent(indent, indent);
        Append(record, scopes, rowStart, singleLine: false);
        if (record.Position > rowStart)
        {
            record.AppendLine();
        }
    }

    /// <summary>Appends Pretty's row of scopes: the program's own, and then optionally the framework's.</summary>
    public static void AppendPrettyRow(RecordBuilder record, IExternalScopeProvider scopes, bool showsFrameworkScopes)
    {
        // A scope's ToString may log, so the list is not in the cache while it is in use.
        List<string> texts = s_cachedList ?? [];
        s_cachedList = null;
        FormatEach(scopes, texts);
        FrameworkScopes.AppendRow(record, CollectionsMarshal.AsSpan(texts), showsFrameworkScopes);
        texts.Clear();
        s_cachedList = texts;
    }

    /// <summary>Appends the scopes to the current row, with spaces in place of any line breaks.</summary>
    public static void AppendInline(RecordBuilder record, IExternalScopeProvider? scopes) =>
        Append(record, scopes, rowStart: -1, singleLine: true);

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

    private static void FormatEach(IExternalScopeProvider? scopes, List<string> texts)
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

    private static void Append(RecordBuilder record, IExternalScopeProvider? scopes, int rowStart, bool singleLine)
    {
        try
        {
            scopes?.ForEachScope(
                static (scope, state) =>
                {
                    state.record.AppendLayout(state.record.Position == state.rowStart ? "=> " : " => ");
                    state.record.AppendText(Format(scope), state.singleLine);
                },
                (record, rowStart, singleLine));
        }
        catch (Exception error)
        {
            record.AppendText(UserText.OfFailure("the scopes", error), singleLine);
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
