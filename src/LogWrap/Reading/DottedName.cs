using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>Reads .NET names, such as <c>Shop.Orders.Store&lt;Shop.Order&gt;</c>.</summary>
internal static class DottedName
{
    private static readonly AsciiSet BracketsAndSeparators = new("<>[]().+");

    /// <summary>
    /// Whether a word is a name with a namespace. Each part must start with a capital, which rules out file and host
    /// names, and at least one letter must be in lower case, which rules out <c>ASP.NET</c>.
    /// </summary>
    public static bool IsQualified(ReadOnlySpan<char> word) =>
        word.Contains('.') && HasCapitalizedParts(word) && HasOnlyNameCharacters(word) && HasLowerCase(word);

    /// <summary>
    /// Returns where a name's last part starts: after the last dot, or after the <c>+</c> before a nested type.
    /// Separators inside brackets or at the very end of the name are ignored.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int LastPartStart(ReadOnlySpan<char> name)
    {
        name = name.TrimEnd(".+");
        int index = BracketsAndSeparators.LastIndexIn(name);
        for (int depth = 0; index >= 0; index = BracketsAndSeparators.LastIndexIn(name[..index]))
        {
            if (depth == 0 && name[index] is '.' or '+')
            {
                return index + 1;
            }

            depth = Math.Max(0, depth - Brackets.DepthChange(name[index]));
        }

        return 0;
    }

    public static ReadOnlySpan<char> LastPart(ReadOnlySpan<char> name) => name[LastPartStart(name)..];

    private static bool HasCapitalizedParts(ReadOnlySpan<char> name)
    {
        while (name is [char first, ..] && char.IsUpper(first))
        {
            int dot = name.IndexOf('.');
            if (dot < 0)
            {
                return true;
            }

            name = name[(dot + 1)..];
        }

        return false;
    }

    private static bool HasOnlyNameCharacters(ReadOnlySpan<char> name)
    {
        foreach (char c in name)
        {
            if (!char.IsLetterOrDigit(c) && c is not ('+' or '.' or '_'))
            {
                return false;
            }
        }

        return true;
    }

    private static bool HasLowerCase(ReadOnlySpan<char> name)
    {
        foreach (char c in name)
        {
            if (char.IsLower(c))
            {
                return true;
            }
        }

        return false;
    }
}
