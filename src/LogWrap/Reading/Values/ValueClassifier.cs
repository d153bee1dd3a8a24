using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>Identifies a bracketed value's notation from how it starts, with limited lookahead.</summary>
internal static class ValueClassifier
{
    private const int Lookahead = 256;

    private static readonly AsciiSet NumberCharacters = new("0123456789+-.eE");

    /// <summary>Classifies text that starts with an opening brace.</summary>
    public static ValueKind OfBraces(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> inside = Truncate(text[1..]);
        if (StartsRecordMember(inside))
        {
            return ValueKind.Record;
        }

        ReadOnlySpan<char> member = inside.TrimStart();
        int key = KeyLength(member);
        if (key == 0)
        {
            return ValueKind.Prose;
        }

        // The routes {id:int} and {action=Index} also have a key, but no second key and no space or quote after it.
        ReadOnlySpan<char> value = member[key..];
        bool isMember = member[0] is '"' or '\'' or '[' || value is [' ' or '"' or '{' or '[', ..] || HasNextKey(value);
        return !isMember ? ValueKind.Prose : member[0] == '"' ? ValueKind.Json : ValueKind.Structure;
    }

    /// <summary>Whether the first member of the list that the text starts with is a JSON value.</summary>
    public static bool IsJsonArray(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> member = Truncate(text).TrimStart("[ \t");
        int end = member.IndexOfAny(',', ']');
        ReadOnlySpan<char> word = end >= 0 ? member[..end].TrimEnd() : member;
        return member is ['{', ..]
            ? OfBraces(member) == ValueKind.Json || member is [_, '}', ..]
            : member is ['"', ..] || word is "true" or "false" or "null" || NumberCharacters.ContainsAll(word);
    }

    /// <summary>Whether the text starts with <c> Name = </c>, as it does after a C# record's brace or comma.</summary>
    public static bool StartsRecordMember(ReadOnlySpan<char> text)
    {
        int nameLength = text is [' ', ..] ? NameLength(text[1..]) : 0;
        return nameLength > 0 && text[(1 + nameLength)..].StartsWith(" = ");
    }

    private static ReadOnlySpan<char> Truncate(ReadOnlySpan<char> text) => text[..Math.Min(text.Length, Lookahead)];

    private static bool HasNextKey(ReadOnlySpan<char> value)
    {
        int end = value.IndexOfAny(',', '}');
        return end >= 0 && value[end] == ',' && KeyLength(value[(end + 1)..].TrimStart()) > 0;
    }

    /// <summary>Returns the length of a member's key, including the colon or equals sign, or 0.</summary>
    private static int KeyLength(ReadOnlySpan<char> member)
    {
        int name = member switch
        {
            ['"' or '\'', ..] => QuotedString.Length(member, isJson: true),
            ['[', ..] => member.IndexOf(']') + 1,
            _ => NameLength(member),
        };
        ReadOnlySpan<char> rest = member[name..].TrimStart(' ');
        return name > 0 && rest is [':' or '=', ..] ? member.Length - rest.Length + 1 : 0;
    }

    private static int NameLength(ReadOnlySpan<char> text)
    {
        text = Truncate(text);
        int length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] is '_' or '@' or '$' or '.'
            || (length > 0 && text[length] == '-')))
        {
            length++;
        }

        return length;
    }
}
