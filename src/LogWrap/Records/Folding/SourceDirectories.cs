namespace LogWrap.Records;

/// <summary>Compares source paths by directory. Both separators count, as the tool reads logs from any OS.</summary>
internal struct SourceDirectories
{
    private string? _workingDirectory;

    public static ReadOnlySpan<char> DirectoryOf(ReadOnlySpan<char> path) =>
        path[..Math.Max(0, path.LastIndexOfAny('/', '\\'))];

    public static ReadOnlySpan<char> FileName(ReadOnlySpan<char> path) => path[(path.LastIndexOfAny('/', '\\') + 1)..];

    /// <summary>Whether a tool wrote the file, in which case its frames are a library's.</summary>
    public static bool IsGenerated(ReadOnlySpan<char> path) =>
        path.EndsWith(".g.cs") || path.Contains("/obj/", StringComparison.Ordinal)
        || path.Contains(@"\obj\", StringComparison.Ordinal);

    /// <summary>Whether a file is in a directory or in any of its subdirectories.</summary>
    public static bool Contains(ReadOnlySpan<char> directory, ReadOnlySpan<char> path)
    {
        // Every file is under a root, and reproducible builds put every library under /_. Subdirectories of these
        // shared directories therefore do not count.
        bool isShared = directory is [] or [_, ':'] or "/_" or "/_/src";
        return isShared
            ? directory is [_, ..] && DirectoryOf(path).SequenceEqual(directory)
            : PrefixLength(directory, path) > 0;
    }

    public bool IsUnderWorkingDirectory(ReadOnlySpan<char> path) => Relative(path).Length < path.Length;

    /// <summary>
    /// Whether a path is relative, or starts with the same two folders as the working directory or the program's
    /// directory. The file system is not asked, because a logged path could name a mount that never answers.
    /// </summary>
    public bool MayBeOnThisMachine(ReadOnlySpan<char> path)
    {
        bool isRooted = path is ['/' or '\\', ..] or [_, ':', ..];
        return !isRooted
            || SharesFirstTwoFolders(_workingDirectory ??= WorkingDirectory(), path)
            || SharesFirstTwoFolders(AppContext.BaseDirectory, path);
    }

    /// <summary>Whether a file is near the working directory, as the other projects of a solution are.</summary>
    public bool IsInSourceTree(ReadOnlySpan<char> path)
    {
        string directory = _workingDirectory ??= WorkingDirectory();
        return !path.IsEmpty && (Contains(DirectoryOf(directory), path) || SharesFirstTwoFolders(directory, path));
    }

    public ReadOnlySpan<char> Relative(ReadOnlySpan<char> path)
    {
        // Do not make a path relative to the root directory, because the path would only lose its first slash.
        ReadOnlySpan<char> directory = (_workingDirectory ??= WorkingDirectory()).AsSpan().TrimEnd(@"/\");
        return directory is [] or [_, ':'] ? path : path[PrefixLength(directory, path)..];
    }

    /// <summary>Returns the length of the directory and its separator, or 0 if the path is not under it.</summary>
    private static int PrefixLength(ReadOnlySpan<char> directory, ReadOnlySpan<char> path)
    {
        var comparison = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return path.StartsWith(directory, comparison) && path[directory.Length..] is ['/' or '\\', _, ..]
            ? directory.Length + 1
            : 0;
    }

    private static bool SharesFirstTwoFolders(ReadOnlySpan<char> directory, ReadOnlySpan<char> path) =>
        PrefixLength(FirstTwoFolders(directory), path) > 1;

    private static ReadOnlySpan<char> FirstTwoFolders(ReadOnlySpan<char> directory)
    {
        // The first separator ends the root.
        int separators = 0;
        for (int index = 0; index < directory.Length; index++)
        {
            if (directory[index] is '/' or '\\' && ++separators == 3)
            {
                return directory[..index];
            }
        }

        return directory.TrimEnd(@"/\");
    }

    private static string WorkingDirectory()
    {
        try
        {
            return Environment.CurrentDirectory;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The working directory has been deleted, or the process is not allowed to read it.
            return "";
        }
    }
}
