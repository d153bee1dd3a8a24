namespace LogWrap.Records;

/// <summary>
/// The long folder that a record's own frames share, if it belongs to the machine that built the program. The first
/// path is shown whole, and the later ones without the folder.
/// </summary>
internal ref struct BuildFolder(ReadOnlySpan<char> folder)
{
    private const int MinLength = 16;

    // The latest answers of the file system, so that a log call seldom has to ask it.
    private static readonly CheckedFolder?[] Checked = new CheckedFolder?[16];

    private readonly ReadOnlySpan<char> _folder = folder;
    private bool _hasBeenShown;

    public static BuildFolder Of(scoped in StackTraceLines lines, scoped ref SourceDirectories directories)
    {
        ReadOnlySpan<char> folder = [];
        bool isShared = false;
        for (int index = 0; index < lines.Count; index++)
        {
            ReadOnlySpan<char> path = lines[index].Kind == StackTraceLineKind.OwnFrame ? lines.FrameAt(index).Path : [];
            if (path.Length <= MinLength || directories.IsUnderWorkingDirectory(path))
            {
                continue;
            }

            int commonLength = folder.IsEmpty ? path.Length : path.CommonPrefixLength(folder);
            ReadOnlySpan<char> common = WithoutFileName(path[..commonLength]);
            if (common.Length >= MinLength)
            {
                isShared |= !folder.IsEmpty;
                folder = common;
            }
        }

        // A path that exists here stays whole, so that a terminal can open it.
        return new BuildFolder(isShared && !Exists(folder) ? folder : []);
    }

    public ReadOnlySpan<char> Shorten(ReadOnlySpan<char> path)
    {
        bool isInFolder = path.StartsWith(_folder);
        ReadOnlySpan<char> shown = isInFolder && _hasBeenShown ? path[_folder.Length..] : path;
        _hasBeenShown |= isInFolder;
        return shown;
    }

    private static ReadOnlySpan<char> WithoutFileName(ReadOnlySpan<char> path) =>
        path[..^SourceDirectories.FileName(path).Length];

    private static bool Exists(ReadOnlySpan<char> folder)
    {
        // The path is logged text, which must not make the program contact a server. It is assumed to exist.
        if (folder is ['/' or '\\', '/' or '\\' or '?', ..])
        {
            return true;
        }

        ref CheckedFolder? slot = ref Checked[(uint)string.GetHashCode(folder) % Checked.Length];
        CheckedFolder? known = slot;
        if (known is null || !folder.SequenceEqual(known.Path))
        {
            string path = folder.ToString();
            slot = known = new CheckedFolder(path, Directory.Exists(path));
        }

        return known.Exists;
    }

    private sealed record CheckedFolder(string Path, bool Exists);
}
