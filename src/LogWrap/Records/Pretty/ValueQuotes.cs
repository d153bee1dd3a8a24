using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Decides when Pretty puts a value in quotes, which it does only where a reader could be misled.</summary>
internal static class ValueQuotes
{
    /// <summary>Whether the text after <c>Name=</c> needs quotes to show where it ends.</summary>
    public static bool AreNeededAfterName(ReadOnlySpan<char> text)
    {
        foreach (char c in text)
        {
            if (c is '=' or '"' or '\'' || char.IsWhiteSpace(c))
            {
                return true;
            }
        }

        return text.IsEmpty;
    }

    /// <summary>Whether a message would hide that an argument is empty, or starts or ends with whitespace.</summary>
    /// <param name="text">The argument.</param>
    /// <param name="before">The template's character before the placeholder, if there is one.</param>
    /// <param name="after">The template's character after the placeholder, if there is one.</param>
    public static bool AreNeededInMessage(ReadOnlySpan<char> text, char? before, char? after)
    {
        if (text is [_, ..] && !char.IsWhiteSpace(text[0]) && !char.IsWhiteSpace(text[^1]))
        {
            return false;
        }

        // An argument with several lines is text rather than a value, and EF Core passes its line ends as arguments.
        bool isLayout = text is "\n" or "\r\n" || LineEnds.IndexIn(text.Trim()) >= 0;
        bool isEnclosed = before is '"' or '\'' or '(' or '[' or '<' && after is '"' or '\'' or ')' or ']' or '>';
        if (isLayout || isEnclosed)
        {
            return false;
        }

        // A blank argument after a word or beside another argument is an optional part, as in {PathBase}{Path}.
        bool isOptionalPart = before is '}' || after is '{' || char.IsAsciiLetterOrDigit(before ?? ' ');
        return !(isOptionalPart && text.IsWhiteSpace());
    }
}
