namespace LogWrap.Records;

/// <summary>Judges source paths by their folders. They may be any system's, since the tool reads any log.</summary>
internal struct SourceDirectories
{
    private string? _workingDirectory;

    public static ReadOnlySpan<char> DirectoryOf(ReadOnlySpan<char> path) =>
        path[..Math.Max(0, path.LastIndexOfAny('/', '\\'))];

    public static ReadOnlySpan<char> FileName(ReadOnlySpan<char> path) => path[(path.LastIndexOfAny('/', '\\') + 1)..];

    /// <summary>Whether a file is in a folder or below it.</summary>
    public static bool Contains(ReadOnlySpan<char> folder, ReadOnlySpan<char> path)
    {
        // Everything is below a root, and reproducible builds put every library below /_.
        bool isShared = folder is [] or [_, ':'] or "/_" or "/_/src";
        return isShared ? folder is [_, ..] && DirectoryOf(path).SequenceEqual(folder) : LengthOf(folder, path) > 0;
    }

    public bool IsUnderWorkingDirectory(ReadOnlySpan<char> path) => Relative(path).Length < path.Length;

    public ReadOnlySpan<char> Relative(ReadOnlySpan<char> path)
    {
        // The root is no folder to be relative to: a path would only lose its first slash.
        ReadOnlySpan<char> folder = (_workingDirectory ??= WorkingDirectory()).AsSpan().TrimEnd(@"/\");
        return folder is [] or [_, ':'] ? path : path[LengthOf(folder, path)..];
    }

    /// <summary>How much of a path a folder and its separator take; 0 if the path is elsewhere.</summary>
    private static int LengthOf(ReadOnlySpan<char> folder, ReadOnlySpan<char> path)
    {
        var comparison = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        return path.StartsWith(folder, comparison) && path[folder.Length..] is ['/' or '\\', _, ..]
            ? folder.Length + 1
            : 0;
    }

    private static string WorkingDirectory()
    {
        try
        {
            return Environment.CurrentDirectory;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has been deleted, or may not be read.
            return "";
        }
    }
}
