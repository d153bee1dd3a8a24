using System.Collections;
using LogWrap.Records;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

internal static class ScopeFormatter
{
    /// <summary>A scope's own text, or its pairs where that would only be the name of a collection type.</summary>
    public static string Of(object? scope)
    {
        string text = scope as string ?? UserText.Of(scope);
        bool isTypeName = scope is IEnumerable and not string && text == scope.GetType().ToString();
        return isTypeName ? OfPairs(scope) ?? text : text;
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
        Append(record, scopes, rowStart, joinsLines: false);
        if (record.Position > rowStart)
        {
            record.AppendLine();
        }
    }

    /// <summary>Appends the scopes to a row, as one line.</summary>
    public static void AppendBeside(RecordBuilder record, IExternalScopeProvider? scopes) =>
        Append(record, scopes, rowStart: -1, joinsLines: true);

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

    private static void Append(RecordBuilder record, IExternalScopeProvider? scopes, int rowStart, bool joinsLines)
    {
        try
        {
            scopes?.ForEachScope(
                static (scope, state) =>
                {
                    state.record.AppendLayout(state.record.Position == state.rowStart ? "=> " : " => ");
                    state.record.AppendText(Of(scope), state.joinsLines);
                },
                (record, rowStart, joinsLines));
        }
        catch (Exception error)
        {
            record.AppendText(UserText.OfFailure("the scopes", error), joinsLines);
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
