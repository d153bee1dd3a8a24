using LogWrap.Wrapping;

namespace LogWrap.Reading;

/// <summary>Shortens a logger's name, which is usually that of a type.</summary>
internal static class CategoryName
{
    private const int CellsForTwoParts = 20;

    /// <summary>The last two parts if they are short, else the last, with no type arguments.</summary>
    /// <param name="category">The whole name.</param>
    /// <param name="scratch">Holds the result if that is no slice of the name.</param>
    public static ReadOnlySpan<char> Shorten(ReadOnlySpan<char> category, ref CharBuffer scratch)
    {
        if (category.Contains('`') || (category.Contains('<') && category.Contains('>')))
        {
            AppendWithoutTypeArguments(category, ref scratch);
            category = scratch.Span;
        }

        int last = DottedName.LastPartStart(category);
        ReadOnlySpan<char> twoParts = category[DottedName.LastPartStart(category[..last])..];
        return Cells.Count(twoParts) <= CellsForTwoParts ? twoParts : category[last..];
    }

    /// <summary>Leaves out those of C#, <c>Repo&lt;T&gt;</c>, and of the runtime, <c>Repo`1[[T]]</c>.</summary>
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
