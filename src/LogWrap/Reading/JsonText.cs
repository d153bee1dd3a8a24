namespace LogWrap.Reading;

internal static class JsonText
{
    /// <summary>Whether the text is one JSON object, as far as its quotes and braces tell, and whitespace.</summary>
    public static bool IsOneObject(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        if (text is not ['{', .., '}'] || text[1..].TrimStart() is not ['"' or '}', ..])
        {
            return false;
        }

        int depth = 0;
        do
        {
            int found = text.IndexOfAny('"', '{', '}');
            int length = found < 0 ? 0 : text[found] == '"' ? StringLength(text[found..]) : 1;
            if (length == 0)
            {
                return false;
            }

            depth += text[found] == '{' ? 1 : text[found] == '}' ? -1 : 0;
            text = text[(found + length)..];
        }
        while (depth > 0);

        return text.IsEmpty;
    }

    /// <summary>
    /// The length of the string that the text starts with, quotes included; 0 if its line ends first.
    /// </summary>
    public static int StringLength(ReadOnlySpan<char> text)
    {
        int index = 1;
        while (index < text.Length && text[index..].IndexOfAny("\"\\\r\n") is >= 0 and int found)
        {
            index += found;
            if (text[index..] is not ['\\', not ('\r' or '\n'), ..])
            {
                return text[index] == '"' ? index + 1 : 0;
            }

            index += 2;
        }

        return 0;
    }
}
