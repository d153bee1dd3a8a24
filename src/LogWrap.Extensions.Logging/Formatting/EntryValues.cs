using LogWrap.Records;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Reads the named values of an entry's scopes and state.</summary>
internal static class EntryValues
{
    private const string OriginalFormat = "{OriginalFormat}";

    /// <remarks>A collection's own code runs here, and may throw.</remarks>
    public static void Read(RecordValues values, object? state, IExternalScopeProvider? scopes)
    {
        scopes?.ForEachScope(static (scope, values) => AddAll(values, scope, isState: false), values);
        if (AddAll(values, state, isState: true) is not string template)
        {
            // The state formats itself, so its values stay marked as possibly redacted.
            return;
        }

        foreach (ref NamedValue value in values.All)
        {
            value.IsShownOnlyByName = false;
            value.IsShown = HasPlaceholder(template, value.Name.Span);
        }
    }

    /// <returns>The message template, if the pairs include one.</returns>
    private static string? AddAll(RecordValues values, object? pairs, bool isState)
    {
        // The two usual kinds of collection are read without an enumerator, which would be allocated.
        string? template = null;
        if (pairs is IReadOnlyList<KeyValuePair<string, object?>> list)
        {
            for (int index = 0; index < list.Count; index++)
            {
                Add(list[index].Key, list[index].Value);
            }
        }
        else if (pairs is Dictionary<string, object?> dictionary)
        {
            foreach ((string key, object? value) in dictionary)
            {
                Add(key, value);
            }
        }
        else
        {
            foreach ((object? key, object? value) in ScopeFormatter.GetPairs(pairs) ?? [])
            {
                Add(key as string, value);
            }
        }

        return template;

        void Add(string? key, object? value)
        {
            if (key == OriginalFormat)
            {
                template = value as string;
            }
            else if (key is not null)
            {
                // Serilog's operators, as in {@Order}, are not part of the name.
                ReadOnlyMemory<char> name = key.AsMemory(key is ['@' or '$', ..] ? 1 : 0);
                values.Add(new NamedValue(name, value) { Text = value as string, IsShownOnlyByName = isState });
            }
        }
    }

    private static bool HasPlaceholder(ReadOnlySpan<char> template, ReadOnlySpan<char> name)
    {
        for (int open = template.IndexOf('{'); open >= 0; open = template.IndexOf('{'))
        {
            bool isEscaped = template[open..] is [_, '{', ..];
            template = template[(open + (isEscaped ? 2 : 1))..];
            ReadOnlySpan<char> placeholder = template.TrimStart("@$");
            if (!isEscaped && placeholder.StartsWith(name) && placeholder[name.Length..] is ['}' or ':' or ',', ..])
            {
                return true;
            }
        }

        return false;
    }
}
