using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>Finds where a string in double or single quotes ends.</summary>
internal static class QuotedString
{
    /// <summary>
    /// Returns the length, quotes included, of the string that starts the text, or 0 if the string is not closed. A
    /// backslash escapes a double quote, and an apostrophe is escaped by doubling it, as in SQL.
    /// </summary>
    /// <param name="text">Text that starts with a quote.</param>
    /// <param name="isJson">
    /// Whether the text is known to be JSON. Other text is not always escaped: a Windows path may end in a backslash,
    /// and a quote directly before a letter, as in <c>'the shop's till'</c>, does not close the string.
    /// </param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Length(ReadOnlySpan<char> text, bool isJson)
    {
        char quote = text[0];
        bool isWindowsPath = !isJson && text is [_, _, ':', '\\', not '\\', ..];
        char escape = quote == '"' && !isWindowsPath ? '\\' : quote;
        for (int index = text.IndexFrom(1, quote, escape); index >= 0; index = text.IndexFrom(index, quote, escape))
        {
            char next = index + 1 < text.Length ? text[index + 1] : ' ';
            bool escapesNext = text[index] == '\\' || (quote == '\'' && next == quote);
            if (!escapesNext && (isJson || !WordCharacters.IsWordCharacter(next)))
            {
                return index + 1;
            }

            index = Math.Min(text.Length, index + (escapesNext ? 2 : 1));
        }

        return 0;
    }
}
