using System.Collections.Concurrent;
using System.Text;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Reading;

/// <summary>Shortens a logger's category, which is usually the full name of a type.</summary>
internal static class CategoryName
{
    private const int MaxCellsForTwoParts = 20;

    // A program can make categories from data, so the memory for their short names is limited.
    private const int MaxCachedCount = 4096;
    private const int MaxCachedLength = 1024;

    private static readonly ConcurrentDictionary<string, string> ShortNames = new();
    private static long s_cachedCount;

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
            && category[WordCharacters.Skip(category, 0)..] is [] or ['.' or '+' or '`' or '<' or '[', ..];
        int last = DottedName.LastPartStart(category);
        return startsWithIdentifier && category is not [.., '.'] && !category.ContainsAny('/', '\\')
            && (last == 0 || (char.IsLetter(category[last]) && !char.IsLower(category[last])));
    }

    /// <summary>
    /// Returns the last part without type arguments. The nearest earlier part that is no filler goes before it, if both
    /// are short or if the last part alone would not identify the category.
    /// </summary>
    public static string Shorten(string category)
    {
        if (!ShortNames.TryGetValue(category, out string? name))
        {
            name = IsTypeName(category) ? ShortenTypeName(WithoutTypeArguments(category)) : category;
            if (category.Length <= MaxCachedLength && Interlocked.Increment(ref s_cachedCount) <= MaxCachedCount)
            {
                ShortNames.TryAdd(category, name);
            }
        }

        return name;
    }

    private static string ShortenTypeName(string typeName)
    {
        int last = DottedName.LastPartStart(typeName);
        string name = typeName[last..];
        ReadOnlySpan<char> qualifier = QualifierIn(typeName.AsSpan(0, last), name is "Handler" or "Validator");
        bool isShort = Cells.Count(qualifier) + Cells.Count(name) <= MaxCellsForTwoParts;
        return isShort || Roles.Contains(name) || Fillers.Contains(name) ? string.Concat(qualifier, name) : name;
    }

    /// <summary>Returns a namespace's last part that identifies it, with its separator.</summary>
    private static ReadOnlySpan<char> QualifierIn(ReadOnlySpan<char> typeNamespace, bool isHandler)
    {
        int start = DottedName.LastPartStart(typeNamespace);
        while (start > 0 && IsSkipped(typeNamespace[start..^1].ToString()))
        {
            typeNamespace = typeNamespace[..start];
            start = DottedName.LastPartStart(typeNamespace);
        }

        return typeNamespace[start..];

        bool IsSkipped(string part) =>
            Fillers.Contains(part) || (isHandler && part is "Command" or "Commands" or "Query" or "Queries");
    }

    /// <summary>Returns <c>Repo</c> for both C#'s <c>Repo&lt;T&gt;</c> and the runtime's <c>Repo`1[[T]]</c>.</summary>
    private static string WithoutTypeArguments(string name)
    {
        if (!name.Contains('`') && !(name.Contains('<') && name.Contains('>')))
        {
            return name;
        }

        var output = new StringBuilder();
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

        return output.ToString();
    }
}
