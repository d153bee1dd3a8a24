using System.Buffers.Text;
using System.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>What Microsoft's <c>AddJsonConsole</c> writes.</summary>
internal static class JsonConsoleFormat
{
    // A line of a stack trace that .NET 6 and 7 have joined to the one before it with a space.
    private static readonly string[] JoinedLines =
        ["    at ", "  ---> ", "    --- End of inner", " --- End of stack trace"];

    public static bool TryRead(in JsonRecord json, Entry entry, MessageTemplates templates, bool needsValues)
    {
        JsonSlice category = json["Category"u8];
        if (!category.IsString || LevelNames.Parse(json["LogLevel"u8].Utf8) is not RecordLevel level)
        {
            return false;
        }

        entry.Level = level;
        entry.EventId = Utf8Parser.TryParse(json["EventId"u8].Raw, out int id, out _) ? id : null;
        category.AppendTo(entry.CategoryText);
        if (json["Timestamp"u8] is { HasValue: true } time)
        {
            Times.Set(entry, time.Utf8);
        }

        json["Message"u8].AppendTo(entry.Body);
        entry.ExceptionStart = entry.Body.Length;
        AppendException(json["Exception"u8], entry.Body);
        if (needsValues || entry.Body.Length == 0)
        {
            ReadScopes(json["Scopes"u8], entry, templates);
            ReadValues(json["State"u8], entry, templates);
        }

        return true;
    }

    private static void AppendException(JsonSlice exception, TextField text)
    {
        if (!exception.IsString || exception.Raw.IndexOf(@"\n   at "u8) >= 0)
        {
            exception.AppendTo(text);
            return;
        }

        var lines = new StringBuilder(exception.ToString());
        foreach (string joined in JoinedLines)
        {
            lines.Replace(joined, "\n" + joined[1..]);
        }

        text.Append(lines.ToString());
    }

    private static void ReadScopes(JsonSlice scopes, Entry entry, MessageTemplates templates)
    {
        List<string> texts = [];
        for (JsonChildren items = scopes.Children(); items.MoveNext();)
        {
            JsonSlice scope = items.Value;
            JsonSlice message = scope.IsObject ? scope["Message"u8] : scope;

            // A dictionary's message is the name of its type. Any other says all that its values do.
            bool saysAll = message.HasValue && !message.Utf8.StartsWith("System.Collections."u8);
            int first = entry.Values.Count;
            ReadValues(scope, entry, templates, isScope: true);
            IEnumerable<string> pairs = entry.Values.Skip(first).Select(value => $"{value.Name}={value.Value}");
            texts.Add("=> " + (saysAll ? message.ToString() : string.Join(", ", pairs)));
        }

        entry.Scopes = texts.Count > 0 ? string.Join(' ', texts) : null;
    }

    private static void ReadValues(JsonSlice state, Entry entry, MessageTemplates templates, bool isScope = false)
    {
        MessagePart[] parts = templates.Parse(state["{OriginalFormat}"u8]);
        bool isFirst = true;
        for (JsonChildren members = state.Children(); state.IsObject && members.MoveNext(); isFirst = false)
        {
            // A scope, and before .NET 10 a state, starts with its own text.
            string name = members.Name.ToString().TrimStart('@', '$');
            bool isOwnText = isFirst && name == "Message"
                && (isScope || entry.Message.SequenceEqual(members.Value.ToString()));
            if (name != "{OriginalFormat}" && !isOwnText)
            {
                bool isShown = isScope || MessageTemplates.Names(parts, name);
                entry.Values.Add(ValueText.ToValue(name, members.Value, isShown));
            }
        }
    }
}
