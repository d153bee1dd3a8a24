using System.Globalization;
using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Filtering;

/// <summary>Finds the values that a record has under a name, in any case, for <c>--where</c> and <c>--by</c>.</summary>
internal static class ValueFinder
{
    private const StringComparison IgnoreCase = StringComparison.OrdinalIgnoreCase;
    private const string Quotes = "\"'";

    /// <summary>Returns the values, with the most specific last.</summary>
    /// <param name="record">The record.</param>
    /// <param name="name">The name.</param>
    /// <param name="expected">Values to recognise in text even if they have spaces or punctuation in them.</param>
    public static List<EntryValue> FindAll(Entry record, string name, string[] expected)
    {
        List<EntryValue> found = [];
        AddFields(found, record, name);
        int fields = found.Count;
        foreach (ref readonly EntryValue value in record.ValuesSpan)
        {
            // Serilog stores an event id as an object, whose number has been added already.
            if (value.Name.Equals(name, IgnoreCase) && !(fields > 0 && value.IsStructure))
            {
                found.Add(value);
            }
        }

        if (found.Count == fields)
        {
            AddFromText(found, record.Scopes, name, expected);
        }

        if (found.Count == fields && !record.HasJsonValues)
        {
            AddFromText(found, record.Message, name, expected);
        }

        return found;
    }

    private static void AddFields(List<EntryValue> found, Entry record, string name)
    {
        if ((name.Equals("Category", IgnoreCase) || name.Equals("SourceContext", IgnoreCase))
            && record.CategoryText.ToString() is [_, ..] category)
        {
            found.Add(EntryValue.OfString(name, CategoryName.Shorten(category)));
            found.Add(EntryValue.OfString(name, category));
        }

        string? field = name.Equals("EventId", IgnoreCase) ? record.EventId?.ToString(CultureInfo.InvariantCulture)
            : name.Equals("TraceId", IgnoreCase) ? record.TraceId ?? TraceIds.OfRequest(record)
            : name.Equals("Source", IgnoreCase) ? record.Source
            : name.Equals("MessageTemplate", IgnoreCase) ? record.Template
            : null;
        if (field is not null)
        {
            found.Add(EntryValue.OfString(name, field));
        }
    }

    /// <summary>Adds each <c>Name:value</c>, <c>Name=value</c> and <c>"Name": "value"</c> in a text.</summary>
    private static void AddFromText(List<EntryValue> found, ReadOnlySpan<char> text, string name, string[] expected)
    {
        int start = text.IndexOf(name, IgnoreCase);
        for (; start >= 0; start = text.IndexFrom(start + name.Length, name, IgnoreCase))
        {
            char before = start > 0 ? text[start - 1] : ' ';
            bool startsWord = !char.IsLetterOrDigit(before) && before is not ('.' or '_');
            if (startsWord && text[(start + name.Length)..].TrimStart(Quotes) is [':' or '=', ..] rest)
            {
                // In "User= Path=/a", the user is empty.
                ReadOnlySpan<char> value = rest[0] == ':' ? rest[1..].TrimStart(' ') : rest[1..];
                found.Add(EntryValue.OfString(name, ValueAtStartOf(value, expected)));
            }
        }
    }

    private static string ValueAtStartOf(ReadOnlySpan<char> text, string[] expected)
    {
        // The limit keeps the time linear in a text that repeats the name without ever ending a value.
        const int MaxLength = 1000;
        ReadOnlySpan<char> unquoted = text.TrimStart(Quotes);
        foreach (string value in expected)
        {
            if (unquoted.StartsWith(value) && EndsValue(unquoted[value.Length..]))
            {
                return value;
            }
        }

        text = text[..Math.Min(text.Length, MaxLength)];
        if (text is ['"' or '\'', ..] && text[1..].Contains(text[0]))
        {
            return text[1..text.IndexFrom(1, text[0])].ToString();
        }

        int length = 0;
        while (length < MaxLength && !EndsValue(unquoted[length..]))
        {
            length++;
        }

        return unquoted[..length].ToString();
    }

    // A full stop ends the value only at the end of a sentence: Id=7 matches "Id=7. Done" but not "Id=7.5".
    private static bool EndsValue(ReadOnlySpan<char> rest) =>
        rest is [] or ['.'] or ['.', ' ' or '\r' or '\n', ..]
        || " \t\r\n,;|\"')]}".Contains(rest[0], StringComparison.Ordinal);
}
