namespace LogWrap.Records;

/// <summary>
/// The long directory that a record's own frames share, if it belongs to the machine that built the program. The first
/// path is shown whole, and the later ones without the directory.
/// </summary>
internal ref struct BuildDirectory(ReadOnlySpan<char> directory)
{
    private const int MinLength = 16;

    private readonly ReadOnlySpan<char> _directory = directory;
    private bool _hasBeenShown;

    public static BuildDirectory Of(scoped in StackTraceLines lines, scoped ref SourceDirectories directories)
    {
        ReadOnlySpan<char> directory = [];
        bool isShared = false;
        for (int index = 0; index < lines.Count; index++)
        {
            ReadOnlySpan<char> path = lines[index].Kind == StackTraceLineKind.OwnFrame ? lines.FrameAt(index).Path : [];
            if (path.Length <= MinLength || directories.IsUnderWorkingDirectory(path))
            {
                continue;
            }

            int commonLength = directory.IsEmpty ? path.Length : path.CommonPrefixLength(directory);
            ReadOnlySpan<char> common = WithoutFileName(path[..commonLength]);
            if (common.Length >= MinLength)
            {
                isShared |= !directory.IsEmpty;
                directory = common;
            }
        }

        // A path on this machine stays whole, so that a terminal can open it.
        return new BuildDirectory(isShared && !directories.MayBeOnThisMachine(directory) ? directory : []);
    }

    public ReadOnlySpan<char> Shorten(ReadOnlySpan<char> path)
    {
        bool isInDirectory = path.StartsWith(_directory);
        ReadOnlySpan<char> shown = isInDirectory && _hasBeenShown ? path[_directory.Length..] : path;
        _hasBeenShown |= isInDirectory;
        return shown;
    }

    private static ReadOnlySpan<char> WithoutFileName(ReadOnlySpan<char> path) =>
        path[..^SourceDirectories.FileName(path).Length];
}
