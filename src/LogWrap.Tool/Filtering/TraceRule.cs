using System.Text.RegularExpressions;
using LogWrap.Records;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>The <c>--trace</c> filter: a record must belong to one of the given traces.</summary>
/// <param name="ids">The last digits that a tag shows, or trace ids, whole or in part.</param>
internal sealed partial class TraceRule(string[] ids)
{
    private const StringComparison IgnoreCase = StringComparison.OrdinalIgnoreCase;

    /// <summary>Whether any record so far has had a trace id.</summary>
    public bool HasFoundId { get; private set; }

    public bool Allows(Entry record)
    {
        foreach (string id in ids)
        {
            // A text format may have the id anywhere in its header, where it is not recognised as one.
            bool matches = id.Length == TraceTag.DigitCount
                ? record.TraceId?.EndsWith(id, IgnoreCase) ?? HasIdEndingWith(record.Message, id)
                : (record.TraceId ?? record.Message).Contains(id, IgnoreCase);
            HasFoundId |= matches || record.TraceId is not null;
            if (matches)
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasIdEndingWith(ReadOnlySpan<char> text, string digits)
    {
        foreach (ValueMatch id in WholeId().EnumerateMatches(text.Contains(digits, IgnoreCase) ? text : []))
        {
            if (text.Slice(id.Index, id.Length).EndsWith(digits, IgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    [GeneratedRegex(@"\b[0-9A-Fa-f]{32}\b")]
    private static partial Regex WholeId();
}
