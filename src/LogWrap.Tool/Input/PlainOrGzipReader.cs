using System.IO.Compression;

namespace LogWrap.Tool.Input;

/// <summary>Reads a stream's bytes, and decompresses them if the stream starts with the gzip signature.</summary>
/// <param name="stream">The stream, which the caller disposes of.</param>
/// <param name="mayGrow">Whether the stream is a followed file, whose gzip data may not be complete yet.</param>
internal sealed class PlainOrGzipReader(Stream stream, bool mayGrow) : IDisposable
{
    private readonly PeekableStream _input = new(stream);
    private GZipStream? _gzip;
    private bool _isFormatKnown;
    private string? _problem;

    // Without this switch, GZipStream reads a truncated file as if it were complete, and reports no error.
    static PlainOrGzipReader() => AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);

    private static ReadOnlySpan<byte> GzipSignature => [0x1F, 0x8B];

    public static bool IsGzip(ReadOnlySpan<byte> start) => start.StartsWith(GzipSignature);

    /// <summary>Reads at least <paramref name="minLength"/> bytes, unless a line or the stream ends first.</summary>
    /// <exception cref="IOException">The stream cannot be read, or reading has reached corrupt gzip data.</exception>
    public int Read(Span<byte> buffer, int minLength)
    {
        if (!_isFormatKnown)
        {
            ReadOnlySpan<byte> start = _input.Peek(GzipSignature.Length);
            _isFormatKnown = !start.IsEmpty;
            _gzip = IsGzip(start) ? new GZipStream(_input, CompressionMode.Decompress) : null;
        }

        int length = 0;
        while (_isFormatKnown && length < minLength)
        {
            int count = ReadSome(buffer[length..]);
            length += count;
            if (count == 0 || buffer[length - 1] == '\n')
            {
                break;
            }
        }

        return length > 0 || _problem is null ? length : throw new IOException(_problem);
    }

    public void Dispose()
    {
        _gzip?.Dispose();
        _input.Dispose();
    }

    private int ReadSome(Span<byte> buffer)
    {
        if (_gzip is null)
        {
            return _input.Read(buffer);
        }

        // A read that throws returns no count. Zeroing the buffer first shows how far the decompressed data reached.
        buffer.Clear();
        try
        {
            int length = _problem is null ? _gzip.Read(buffer) : 0;
            if (length == 0 && !_input.IsAtEnd)
            {
                // GZipStream stops without an error at bytes that do not start another gzip member.
                _problem ??= "the bytes after its gzip data are damaged or not compressed, and were not read. "
                    + "To see them too, use: gzip -dcf FILE | logwrap";
            }

            return length;
        }
        catch (InvalidDataException)
        {
            bool isIncomplete = mayGrow && _input.IsAtEnd;
            _problem = isIncomplete ? null : "it is damaged or cut short, and was read as far as it could be.";
            return buffer.TrimEnd((byte)0).Length;
        }
    }

    /// <summary>Lets the first bytes of a stream be examined, and then be read again.</summary>
    private sealed class PeekableStream(Stream inner) : ReadOnlyStream
    {
        private Memory<byte> _peeked;

        public bool IsAtEnd { get; private set; }

        public ReadOnlySpan<byte> Peek(int count)
        {
            byte[] start = new byte[count];
            _peeked = start.AsMemory(0, inner.ReadAtLeast(start, count, throwOnEndOfStream: false));
            return _peeked.Span;
        }

        public override int Read(Span<byte> buffer)
        {
            int length = Math.Min(_peeked.Length, buffer.Length);
            _peeked.Span[..length].CopyTo(buffer);
            _peeked = _peeked[length..];
            length = length > 0 ? length : inner.Read(buffer);
            IsAtEnd = length == 0;
            return length;
        }
    }
}
