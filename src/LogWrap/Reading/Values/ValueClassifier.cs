using System.Buffers;

namespace LogWrap.Reading;

/// <summary>Tells a value's notation by how it starts. It never looks far.</summary>
internal static class ValueClassifier
{
    private const int Lookahead = 256;

    private static readonly SearchValues<char> InNumber = SearchValues.Create("0123456789+-.eE");

    /// <param name="text">Text that starts with a brace.</param>
    public static ValueKind OfBraces(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> inside = Near(text[1..]);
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

        // A route's {id:int} and {action=Index} have a key too, but only one, and no space or quote after it.
        ReadOnlySpan<char> value = member[key..];
        bool isMember = member[0] is '"' or '\'' or '[' || value is [' ' or '"' or '{' or '[', ..] || HasNextKey(value);
        return !isMember ? ValueKind.Prose : member[0] == '"' ? ValueKind.Json : ValueKind.Structure;
    }

    /// <summary>Whether the first member of the list that the text starts with is a JSON value.</summary>
    public static bool IsJsonArray(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> member = Near(text).TrimStart("[ \t");
        ReadOnlySpan<char> word = member.IndexOfAny(',', ']') is >= 0 and int end ? member[..end].TrimEnd() : member;
        return member is ['{', ..]
            ? OfBraces(member) == ValueKind.Json || member is [_, '}', ..]
            : member is ['"', ..] || word is "true" or "false" or "null" || !word.ContainsAnyExcept(InNumber);
    }

    /// <summary>Whether the text starts as <c> Name = </c> does, after a record's brace or one of its commas.</summary>
    public static bool StartsRecordMember(ReadOnlySpan<char> text) =>
        text is [' ', ..] && NameLength(text[1..]) is > 0 and int name && text[(1 + name)..].StartsWith(" = ");

    private static ReadOnlySpan<char> Near(ReadOnlySpan<char> text) => text[..Math.Min(text.Length, Lookahead)];

    private static bool HasNextKey(ReadOnlySpan<char> value) =>
        value.IndexOfAny(',', '}') is >= 0 and int end && value[end] == ','
        && KeyLength(value[(end + 1)..].TrimStart()) > 0;

    /// <summary>The length of the key that a member starts with, through its colon or equals sign; or 0.</summary>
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
        text = Near(text);
        int length = 0;
        while (length < text.Length && (char.IsLetterOrDigit(text[length]) || text[length] is '_' or '@' or '$' or '.'
            || (length > 0 && text[length] == '-')))
        {
            length++;
        }

        return length;
    }
}
