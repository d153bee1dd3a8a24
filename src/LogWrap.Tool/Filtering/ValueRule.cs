using System.Text.RegularExpressions;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>A name in any case, and the values of which a record has to have one under it.</summary>
internal sealed class ValueRule(string name, string[] values)
{
    // As scopes and properties are printed: Name:value, Name=value or "Name": "value".
    private readonly Lazy<Regex> _inText = new(() => new Regex(
        $"""(^|[^\w.])(?i:{Regex.Escape(name)})"?[:=] ?"?({string.Join('|', values.Select(Regex.Escape))})"""
        + """($|[\s,;|")\]}])""",
        RegexOptions.NonBacktracking | RegexOptions.CultureInvariant));

    public bool Allows(Entry record)
    {
        foreach (EntryValue value in record.Values)
        {
            if (value.Name.Equals(name, StringComparison.OrdinalIgnoreCase) && Array.Exists(values, value.Is))
            {
                return true;
            }
        }

        bool isInScopes = record.Scopes is not null && IsIn(record.Scopes);
        return isInScopes || (record.Values.Count == 0 && IsIn(record.Message));
    }

    private bool IsIn(ReadOnlySpan<char> text) =>
        text.Contains(name, StringComparison.OrdinalIgnoreCase) && _inText.Value.IsMatch(text);
}
