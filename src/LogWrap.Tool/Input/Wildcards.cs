namespace LogWrap.Tool.Input;

/// <summary>Expands the wildcards that a shell has left: <c>*</c>, <c>?</c>, and <c>**</c> for any folders.</summary>
internal static class Wildcards
{
    private static readonly char[] Separators = [Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar];

    // As in a shell, a wildcard matches hidden files only if a dot comes before it.
    private static readonly EnumerationOptions OneFolder = new();
    private static readonly EnumerationOptions WithHidden = new() { AttributesToSkip = 0 };
    private static readonly EnumerationOptions AllFolders = new()
    {
        RecurseSubdirectories = true,
        AttributesToSkip = FileAttributes.Hidden | FileAttributes.ReparsePoint,
    };

    /// <summary>Whether an argument is a pattern. A file may really have such a character in its name.</summary>
    public static bool IsPattern(string path) => WildcardIndex(path) >= 0 && !Path.Exists(path);

    /// <summary>Returns the files that match a pattern, in order of their paths.</summary>
    public static string[] Expand(string pattern) => [.. Find(pattern).Distinct().Order(StringComparer.Ordinal)];

    // The question mark in Windows' prefix for long paths is not a wildcard.
    private static int WildcardIndex(string path) =>
        path.IndexOfAny(['*', '?'], path.StartsWith(@"\\?\", StringComparison.Ordinal) ? @"\\?\".Length : 0);

    private static IEnumerable<string> Find(string pattern)
    {
        int wildcard = WildcardIndex(pattern);
        if (wildcard < 0)
        {
            return File.Exists(pattern) ? [pattern] : [];
        }

        int start = pattern.LastIndexOfAny(Separators, wildcard) + 1;
        int separator = pattern.IndexOfAny(Separators, wildcard);
        int end = separator >= 0 ? separator : pattern.Length;
        (string folder, string name, string rest) = (pattern[..start], pattern[start..end], pattern[end..]);
        if (name == "**")
        {
            rest = rest.Length > 0 ? rest : Path.DirectorySeparatorChar + "*";
            return FindBelow(Entries(folder, "*", AllFolders), rest).Concat(Find(folder + rest[1..]));
        }

        return FindBelow(Entries(folder, name, name is ['.', ..] ? WithHidden : OneFolder), rest);
    }

    // A folder whose own name has a wildcard character is skipped, because that name would be expanded without end.
    private static IEnumerable<string> FindBelow(string[] entries, string rest) => WildcardIndex(rest) < 0
        ? entries.Select(entry => entry + rest).Where(File.Exists)
        : entries.Where(entry => WildcardIndex(entry) < 0).SelectMany(entry => Find(entry + rest));

    private static string[] Entries(string folder, string name, EnumerationOptions options)
    {
        try
        {
            return folder.Length > 0
                ? Directory.GetFileSystemEntries(folder, name, options)
                : Array.ConvertAll(Directory.GetFileSystemEntries(".", name, options), path => path["./".Length..]);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            // A folder that cannot be listed has no matches.
            return [];
        }
    }
}
