using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Decompresses and decodes a stream on the caller's thread, and disposes of the stream.</summary>
internal sealed class StreamChunkReader(Stream stream, Encoding? encoding) : IChunkReader
{
    private readonly FollowedFile? _followed = stream as FollowedFile;
    private PlainOrGzipReader _bytes = new(stream, mayGrow: stream is FollowedFile);
    private InputDecoder? _decoder;

    public Encoding? ConvertedFrom => _decoder?.ConvertedFrom;

    public InputStatus Read(Span<byte> buffer, out ReadOnlySpan<byte> utf8)
    {
        utf8 = [];
        int length = _bytes.Read(buffer, minLength: _decoder is null ? InputDecoder.MaxPreambleLength : 1);
        if (length > 0)
        {
            if (_decoder is null)
            {
                BinaryFormats.ThrowIfBinary(buffer[..length]);
                _decoder = new InputDecoder(buffer[..length], encoding);
            }

            utf8 = _decoder.ToUtf8(buffer[..length], isLast: false);
            return InputStatus.Data;
        }

        InputStatus status = _followed?.RestartIfChanged() ?? InputStatus.Ended;
        if (status == InputStatus.Waiting)
        {
            return status;
        }

        // The decoder may still hold the start of a character that was never completed.
        utf8 = _decoder is null ? [] : _decoder.ToUtf8([], isLast: true);
        if (status != InputStatus.Ended)
        {
            _bytes.Dispose();
            (_bytes, _decoder) = (new PlainOrGzipReader(stream, mayGrow: true), null);
        }

        return status;
    }

    public void Dispose()
    {
        _bytes.Dispose();
        stream.Dispose();
    }
}
