using System.Globalization;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>A name in any case, and the values of which a record has to have one under it.</summary>
internal sealed class ValueRule(string name, string[] values)
{
    private const StringComparison AnyCase = StringComparison.OrdinalIgnoreCase;
    private const string Quotes = "\"'";

    public bool Allows(Entry record)
    {
        foreach (EntryValue value in record.Values)
        {
            if (value.Name.Equals(name, AnyCase) && Array.Exists(values, value.Is))
            {
                return true;
            }
        }

        bool isEventId = name.Equals("EventId", AnyCase)
            && values.Contains(record.EventId?.ToString(CultureInfo.InvariantCulture));
        return isEventId || IsIn(record.Scopes) || (record.Values.Count == 0 && IsIn(record.Message));
    }

    // A full stop may end the sentence, or be a part of a longer value.
    private static bool EndsValue(ReadOnlySpan<char> rest) =>
        rest is [] or ['.'] or ['.', ' ' or '\n', ..] || " \t\n,;|\"')]}".Contains(rest[0], StringComparison.Ordinal);

    /// <summary>Looks for them as they are printed: Name:value, Name=value or "Name": "value".</summary>
    private bool IsIn(ReadOnlySpan<char> text)
    {
        for (int start = 0; text[start..].IndexOf(name, AnyCase) is >= 0 and int skipped; start += name.Length)
        {
            start += skipped;
            char before = start > 0 ? text[start - 1] : ' ';
            bool startsWord = !char.IsLetterOrDigit(before) && before is not ('.' or '_');
            if (startsWord && text[(start + name.Length)..].TrimStart(Quotes) is [':' or '=', .. var rest]
                && StartsWithValue(rest.TrimStart(' ').TrimStart(Quotes)))
            {
                return true;
            }
        }

        return false;
    }

    private bool StartsWithValue(ReadOnlySpan<char> text)
    {
        foreach (string value in values)
        {
            if (text.StartsWith(value) && EndsValue(text[value.Length..]))
            {
                return true;
            }
        }

        return false;
    }
}
