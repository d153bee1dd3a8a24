using System.IO.Compression;

namespace LogWrap.Tool.Input;

/// <summary>A stream's bytes, unpacked if they are gzip.</summary>
internal sealed class ByteSource : IDisposable
{
    private readonly Stream _stream;
    private InvalidDataException? _damage;

    // Otherwise a file that is cut short ends as if it were whole.
    static ByteSource() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    public ByteSource(Stream stream)
    {
        byte[] start = new byte[2];
        int length = stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
        var whole = new Rejoined(start.AsMemory(0, length), stream);
        _stream = start is [0x1F, 0x8B] ? new GZipStream(whole, CompressionMode.Decompress) : whole;
    }

    /// <summary>Reads at least a number of bytes, unless the stream ends first.</summary>
    /// <exception cref="IOException">It cannot be read, or is damaged and has given all that it holds.</exception>
    public int Read(Span<byte> buffer, int least)
    {
        int length = 0;
        while (length < least && ReadSome(buffer[length..]) is > 0 and int count)
        {
            length += count;
        }

        return length > 0 || _damage is null
            ? length
            : throw new IOException("it is damaged or cut short, and was read as far as it could be.", _damage);
    }

    public void Dispose() => _stream.Dispose();

    private int ReadSome(Span<byte> buffer)
    {
        if (_stream is not GZipStream)
        {
            return _stream.Read(buffer);
        }

        // The read that meets the damage does not say how much it had unpacked before.
        buffer.Clear();
        try
        {
            return _damage is null ? _stream.Read(buffer) : 0;
        }
        catch (InvalidDataException error)
        {
            _damage = error;
            return buffer.TrimEnd((byte)0).Length;
        }
    }

    /// <summary>A stream, with the bytes that were read to tell what it is before it again.</summary>
    private sealed class Rejoined(Memory<byte> start, Stream rest) : ReadOnlyStream
    {
        public override int Read(Span<byte> buffer)
        {
            int length = Math.Min(start.Length, buffer.Length);
            start.Span[..length].CopyTo(buffer);
            start = start[length..];
            return length > 0 ? length : rest.Read(buffer);
        }
    }
}
