using System.Globalization;
using LogWrap.Buffers;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>A <c>--where</c> filter: a record must have the name, in any case, with one of the given values.</summary>
internal sealed class ValueRule(string name, string[] values)
{
    private const StringComparison IgnoreCase = StringComparison.OrdinalIgnoreCase;
    private const string Quotes = "\"'";

    public string Name => name;

    /// <summary>Whether any record so far has had the name, with whatever value.</summary>
    public bool HasFoundName { get; private set; }

    public bool Allows(Entry record)
    {
        foreach (EntryValue value in record.Values)
        {
            bool hasName = value.Name.Equals(name, IgnoreCase);
            HasFoundName |= hasName;
            if (hasName && Array.Exists(values, value.Matches))
            {
                return true;
            }
        }

        string? field = name.Equals("EventId", IgnoreCase) ? record.EventId?.ToString(CultureInfo.InvariantCulture)
            : name.Equals("TraceId", IgnoreCase) ? record.TraceId
            : null;
        HasFoundName |= field is not null;
        bool isText = record.Values.TrueForAll(value => value.IsFromHeader);
        return values.Contains(field) || AppearsIn(record.Scopes) || (isText && AppearsIn(record.Message));
    }

    // A full stop ends the value only at the end of a sentence: Id=7 matches "Id=7. Done" but not "Id=7.5".
    private static bool EndsValue(ReadOnlySpan<char> rest) =>
        rest is [] or ['.'] or ['.', ' ' or '\r' or '\n', ..]
        || " \t\r\n,;|\"')]}".Contains(rest[0], StringComparison.Ordinal);

    /// <summary>Whether the text contains a matching Name:value, Name=value or "Name": "value".</summary>
    private bool AppearsIn(ReadOnlySpan<char> text)
    {
        int start = text.IndexOf(name, IgnoreCase);
        for (; start >= 0; start = text.IndexFrom(start + name.Length, name, IgnoreCase))
        {
            char before = start > 0 ? text[start - 1] : ' ';
            bool startsWord = !char.IsLetterOrDigit(before) && before is not ('.' or '_');
            if (startsWord && text[(start + name.Length)..].TrimStart(Quotes) is [':' or '=', .. var rest])
            {
                HasFoundName = true;
                if (StartsWithValue(rest.TrimStart(' ').TrimStart(Quotes)))
                {
                    return true;
                }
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
