using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Reading;

/// <summary>Shortens a logger's category, which is usually the full name of a type.</summary>
internal static class CategoryName
{
    private const int MaxCellsForTwoParts = 20;

    // A last part that is one of these says what kind of class it is, but not which one.
    private static readonly string[] Roles =
    [
        "Behavior", "Client", "ClientHandler", "Command", "CommandHandler", "Consumer", "Context", "Controller",
        "Endpoint", "Factory", "Function", "Handler", "Host", "Job", "LogicalHandler", "Manager", "Middleware",
        "Processor", "Provider", "Query", "QueryHandler", "Repository", "Service", "Validator", "Worker",
    ];

    // These parts of a namespace say nothing about what is in it.
    private static readonly string[] Fillers =
        ["Abstractions", "Core", "Impl", "Implementation", "Implementations", "Internal", "Internals"];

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

    /// <summary>
    /// Returns the last part without type arguments. The nearest earlier part that is no filler goes before it, if both
    /// are short or if the last part alone would not identify the category.
    /// </summary>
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
        ReadOnlySpan<char> name = category[last..];
        ReadOnlySpan<char> qualifier = QualifierIn(category[..last], isHandler: name is "Handler" or "Validator");
        bool isShort = Cells.Count(qualifier) + Cells.Count(name) <= MaxCellsForTwoParts;
        if (!isShort && !IsIn(Roles, name) && !IsIn(Fillers, name))
        {
            return name;
        }

        category.Overlaps(qualifier, out int start);
        if (start + qualifier.Length == last)
        {
            return category[start..];
        }

        // The parts may be in the scratch buffer, which can move when it grows, so they are joined in another buffer.
        var joined = new CharBuffer();
        joined.Append(qualifier);
        joined.Append(name);
        scratch.Dispose();
        scratch = joined;
        return scratch.Span;
    }

    /// <summary>Returns a namespace's last part that identifies it, with its separator.</summary>
    private static ReadOnlySpan<char> QualifierIn(ReadOnlySpan<char> typeNamespace, bool isHandler)
    {
        int start = DottedName.LastPartStart(typeNamespace);
        while (start > 0 && typeNamespace[start..^1] is var part
            && (IsIn(Fillers, part) || (isHandler && part is "Command" or "Commands" or "Query" or "Queries")))
        {
            typeNamespace = typeNamespace[..start];
            start = DottedName.LastPartStart(typeNamespace);
        }

        return typeNamespace[start..];
    }

    private static bool IsIn(string[] words, ReadOnlySpan<char> part)
    {
        foreach (string word in words)
        {
            if (part.SequenceEqual(word))
            {
                return true;
            }
        }

        return false;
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
