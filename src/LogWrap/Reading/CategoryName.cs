using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Reading;

/// <summary>Shortens a logger's category, which is usually the full name of a type.</summary>
internal static class CategoryName
{
    private const int MaxCellsForTwoParts = 20;

    /// <summary>
    /// Whether a category is written like a type's name: its first part is an identifier, and any last part starts with
    /// a letter that is not lower case. Addresses, paths, versions and host names are not, so they are kept whole.
    /// </summary>
    public static bool IsTypeName(ReadOnlySpan<char> category)
    {
        bool startsWithIdentifier = category is [char first, ..] && (char.IsLetter(first) || first == '_')
            && category[Words.Skip(category, 0)..] is [] or ['.' or '+' or '`' or '<' or '[', ..];
        int last = DottedName.LastPartStart(category);
        return startsWithIdentifier && category is not [.., '.'] && !category.ContainsAny('/', '\\')
            && (last == 0 || (char.IsLetter(category[last]) && !char.IsLower(category[last])));
    }

    /// <summary>Returns the last two dotted parts if they are short, else the last, without type arguments.</summary>
    /// <remarks>The result is a slice of either the category or <paramref name="scratch"/>.</remarks>
    public static ReadOnlySpan<char> Shorten(ReadOnlySpan<char> category, ref CharBuffer scratch)
    {
        if (!IsTypeName(category))
        {
            return category;
        }

        if (category.Contains('`') || (category.Contains('<') && category.Contains('>')))
        {
            AppendWithoutTypeArguments(category, ref scratch);
            category = scratch.Span;
        }

        int last = DottedName.LastPartStart(category);
        ReadOnlySpan<char> twoParts = category[DottedName.LastPartStart(category[..last])..];
        return Cells.Count(twoParts) <= MaxCellsForTwoParts ? twoParts : category[last..];
    }

    /// <summary>Appends <c>Repo</c> for both C#'s <c>Repo&lt;T&gt;</c> and the runtime's <c>Repo`1[[T]]</c>.</summary>
    private static void AppendWithoutTypeArguments(ReadOnlySpan<char> name, ref CharBuffer output)
    {
        char open = name.Contains('`') ? '[' : '<';
        char close = open == '[' ? ']' : '>';
        int depth = 0;
        bool isInArity = false;
        for (int index = 0; index < name.Length; index++)
        {
            char c = name[index];
            bool followsName = index > 0 && char.IsLetterOrDigit(name[index - 1]);
            isInArity = (c == '`' && followsName) || (isInArity && char.IsAsciiDigit(c));
            if (c == open && (followsName || depth > 0))
            {
                depth++;
            }
            else if (depth > 0)
            {
                depth -= c == close ? 1 : 0;
            }
            else if (!isInArity)
            {
                output.Append(c);
            }
        }
    }
}
