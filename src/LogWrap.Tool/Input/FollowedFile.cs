using Microsoft.Win32.SafeHandles;

namespace LogWrap.Tool.Input;

/// <summary>
/// A file whose reads wait for more. It ends only when it is truncated or another has taken its name, and then starts
/// again. It polls, since notifications do not come from every mount.
/// </summary>
/// <param name="file">The open file, which this then owns.</param>
/// <param name="path">Its name.</param>
/// <param name="onIdle">Called before each wait.</param>
internal sealed class FollowedFile(SafeFileHandle file, string path, Action onIdle) : ReadOnlyStream
{
    public const int PollMilliseconds = 125;

    private const int LongestTail = 256;

    private SafeFileHandle _file = file;
    private long _position;
    private bool _hasEnded;

    // The last bytes that were read. A truncated file may have grown again by the time that it is looked at.
    private byte[] _tail = [];

    public override int Read(Span<byte> buffer)
    {
        while (!_hasEnded && HasItsTail())
        {
            int length = RandomAccess.Read(_file, buffer, _position);
            if (length > 0)
            {
                _position += length;
                _tail = buffer[Math.Max(0, length - LongestTail)..length].ToArray();
                return length;
            }

            onIdle();
            _hasEnded = TryTakeSuccessor();
            Thread.Sleep(_hasEnded ? 0 : PollMilliseconds);
        }

        _hasEnded = true;
        return 0;
    }

    public void Restart() => (_position, _tail, _hasEnded) = (0, [], false);

    protected override void Dispose(bool disposing)
    {
        _file.Dispose();
        base.Dispose(disposing);
    }

    private static (long Length, DateTime Written) StateOf(SafeFileHandle file) =>
        (RandomAccess.GetLength(file), File.GetLastWriteTimeUtc(file));

    private bool HasItsTail()
    {
        Span<byte> now = stackalloc byte[_tail.Length];
        return RandomAccess.Read(_file, now, _position - now.Length) == now.Length && now.SequenceEqual(_tail);
    }

    // .NET does not tell a file's identity. But if ours stands still while the named one differs, that is another.
    private bool TryTakeSuccessor()
    {
        if (TryOpen() is not SafeFileHandle named)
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

    private SafeFileHandle? TryOpen()
    {
        try
        {
            return File.Exists(path) ? InputFiles.OpenHandle(path) : null;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is being rotated.
            return null;
        }
    }
}
