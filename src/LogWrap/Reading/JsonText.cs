namespace LogWrap.Reading;

internal static class JsonText
{
    /// <summary>Whether the trimmed text is a single JSON object, judged only by its quotes and braces.</summary>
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
            int length = found < 0 ? 0 : text[found] == '"' ? QuotedString.Length(text[found..], isJson: true) : 1;
            if (length == 0 || text.Slice(found, length).ContainsAny('\r', '\n'))
            {
                return false;
            }

            depth += text[found] == '{' ? 1 : text[found] == '}' ? -1 : 0;
            text = text[(found + length)..];
        }
        while (depth > 0);

        return text.IsEmpty;
    }
}
