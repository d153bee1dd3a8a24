namespace LogWrap.Tool.Input;

/// <summary>
/// A file that is still being written, and that may be truncated or rotated. A read gives 0 bytes at the file's
/// present end. The caller polls, because not every kind of mount sends notifications.
/// </summary>
internal sealed class FollowedFile(FileStream file, string path) : ReadOnlyStream
{
    private const int MaxTailLength = 256;

    private FileStream _file = file;
    private long _position;

    // The last bytes that were read. They reveal a truncation even if the file has since grown to its old length.
    private byte[] _tail = [];

    public override int Read(Span<byte> buffer)
    {
        int length = HasItsTail() ? RandomAccess.Read(_file.SafeFileHandle, buffer, _position) : 0;
        if (length > 0)
        {
            _position += length;
            _tail = buffer[Math.Max(0, length - MaxTailLength)..length].ToArray();
        }

        return length;
    }

    /// <summary>Goes back to the start if the file has been truncated, or if another file has taken its name.</summary>
    public bool TryRestart()
    {
        if (HasItsTail() && !TryTakeSuccessor())
        {
            return false;
        }

        (_position, _tail) = (0, []);
        return true;
    }

    protected override void Dispose(bool disposing)
    {
        _file.Dispose();
        base.Dispose(disposing);
    }

    private static (long Length, DateTime Written) StateOf(FileStream file) =>
        (RandomAccess.GetLength(file.SafeFileHandle), File.GetLastWriteTimeUtc(file.SafeFileHandle));

    private bool HasItsTail()
    {
        Span<byte> now = stackalloc byte[_tail.Length];
        int length = RandomAccess.Read(_file.SafeFileHandle, now, _position - now.Length);
        return now[..length].SequenceEqual(_tail);
    }

    // .NET does not tell a file's identity. But if ours stands still while the named one differs, that is another.
    private bool TryTakeSuccessor()
    {
        if (TryOpen() is not FileStream named)
        {
            return false;
        }

        (long Length, DateTime Written) before = StateOf(_file);
        (long Length, DateTime Written) other = StateOf(named);

        // Until the new file has something in it, the program may still be writing to the old.
        bool isAnother = other != before && StateOf(_file) == before;
        bool isSuccessor = isAnother && other.Length > 0 && before.Length == _position;
        (isSuccessor ? _file : named).Dispose();
        _file = isSuccessor ? named : _file;
        return isSuccessor;
    }

    private FileStream? TryOpen()
    {
        try
        {
            return File.Exists(path) ? InputFiles.Open(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is being rotated.
            return null;
        }
    }
}
