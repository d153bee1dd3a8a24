namespace LogWrap.Tool.Input;

/// <summary>
/// A file that is read with --follow, while it may still grow, be truncated or be rotated. A read returns 0 bytes at
/// the file's current end. The caller polls, because not every file system sends change notifications.
/// </summary>
internal sealed class FollowedFile(FileStream file, string path) : ReadOnlyStream
{
    private const int MaxTailLength = 256;

    private FileStream _file = file;
    private long _position = file.Position;

    // The last bytes read. A change in them reveals a truncation, even if the file has grown back to its old length.
    private byte[] _tail = [];

    public override int Read(Span<byte> buffer)
    {
        int length = IsTailUnchanged() ? RandomAccess.Read(_file.SafeFileHandle, buffer, _position) : 0;
        if (length > 0)
        {
            _position += length;
            _tail = buffer[Math.Max(0, length - MaxTailLength)..length].ToArray();
        }

        return length;
    }

    /// <summary>Goes back to the start if the file has been truncated, or if another file has taken its name.</summary>
    public InputStatus RestartIfChanged()
    {
        bool isTruncated = !IsTailUnchanged();
        if (!isTruncated && !TrySwitchToNewFile())
        {
            return InputStatus.Waiting;
        }

        (_position, _tail) = (0, []);
        return isTruncated ? InputStatus.Truncated : InputStatus.Replaced;
    }

    protected override void Dispose(bool disposing)
    {
        _file.Dispose();
        base.Dispose(disposing);
    }

    private static (long Length, DateTime Written) StateOf(FileStream file) =>
        (RandomAccess.GetLength(file.SafeFileHandle), File.GetLastWriteTimeUtc(file.SafeFileHandle));

    private bool IsTailUnchanged()
    {
        Span<byte> now = stackalloc byte[_tail.Length];
        int length = RandomAccess.Read(_file.SafeFileHandle, now, _position - now.Length);
        return now[..length].SequenceEqual(_tail);
    }

    // .NET exposes no file identity, so this compares lengths and write times. If the open file stays unchanged while
    // the file at the path differs from it, the path now names a different file.
    private bool TrySwitchToNewFile()
    {
        // This runs at every poll of an idle file, and asking for a path's state costs far less than opening it.
        var named = new FileInfo(path);
        if (!named.Exists || (named.Length, named.LastWriteTimeUtc) == StateOf(_file) || TryOpen() is not { } reopened)
        {
            return false;
        }

        (long Length, DateTime Written) before = StateOf(_file);
        (long Length, DateTime Written) other = StateOf(reopened);

        // While the new file is empty, the program may still be writing to the old file.
        bool isDifferentFile = other != before && StateOf(_file) == before;
        bool shouldSwitch = isDifferentFile && other.Length > 0 && before.Length == _position;
        (shouldSwitch ? _file : reopened).Dispose();
        _file = shouldSwitch ? reopened : _file;
        return shouldSwitch;
    }

    private FileStream? TryOpen()
    {
        try
        {
            return InputFiles.Open(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // The file is being rotated. The next poll tries again.
            return null;
        }
    }
}
