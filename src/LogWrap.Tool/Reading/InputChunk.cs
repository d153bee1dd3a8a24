using System.Buffers;
using System.Text;
using LogWrap.Buffers;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>
/// A piece of the input that is waiting for the parser. A line of JSON means the same wherever it stands, so the
/// thread pool parses such lines meanwhile. The parser still decides, in order, what each line is.
/// </summary>
internal sealed class InputChunk : IDisposable
{
    // Handing a few lines to another thread would take longer than parsing them.
    private const int MinLengthToParseAhead = 16 * 1024;

    private readonly byte[] _buffer;
    private readonly int _length;
    private readonly Task<Queue<(int Start, Entry Record)>>? _records;

    /// <summary>Reads up to <paramref name="maxLength"/> bytes of the input.</summary>
    public InputChunk(LogInput input, int maxLength, ReadOptions options)
    {
        byte[] read = ArrayPool<byte>.Shared.Rent(maxLength);
        Status = input.Read(read.AsSpan(0, maxLength), out ReadOnlySpan<byte> utf8);
        (_buffer, _length, ConvertedFrom) = (read, utf8.Length, input.ConvertedFrom);
        if (!utf8.IsEmpty && !utf8.Overlaps(read))
        {
            _buffer = ArrayPool<byte>.Shared.Rent(utf8.Length);
            utf8.CopyTo(_buffer);
            ArrayPool<byte>.Shared.Return(read);
        }

        if (_length >= MinLengthToParseAhead && utf8.IndexOf("\n{\""u8) >= 0)
        {
            _records = Task.Run(() => ParseJsonLines(options));
        }
    }

    public InputStatus Status { get; }

    /// <inheritdoc cref="IChunkReader.ConvertedFrom"/>
    public Encoding? ConvertedFrom { get; }

    public ReadOnlySpan<byte> Utf8 => _buffer.AsSpan(0, _length);

    /// <summary>Whether the thread pool has work in this chunk, so that reading further ahead is worthwhile.</summary>
    public bool IsParsedAhead => _records is not null;

    /// <summary>Returns the record that a line of this chunk has been parsed to, or null. Ask in order.</summary>
    public Entry? TakeRecord(ReadOnlySpan<byte> line)
    {
        if (_records is null || !Utf8.Overlaps(line, out int start))
        {
            return null;
        }

        Queue<(int Start, Entry Record)> records = _records.GetAwaiter().GetResult();
        while (records.TryPeek(out (int Start, Entry Record) next) && next.Start <= start)
        {
            records.Dequeue();
            if (next.Start == start)
            {
                return next.Record;
            }
        }

        return null;
    }

    public void Dispose()
    {
        _records?.GetAwaiter().GetResult();
        ArrayPool<byte>.Shared.Return(_buffer);
    }

    // The first and the last line are skipped, because they may have begun or may end in another chunk.
    private Queue<(int Start, Entry Record)> ParseJsonLines(ReadOptions options)
    {
        Queue<(int Start, Entry Record)> records = [];
        JsonEntryParser parser = options.JsonParser;
        ReadOnlySpan<byte> text = Utf8;
        int start = text.IndexOf((byte)'\n') + 1;
        for (int end = text.IndexFrom(start, (byte)'\n'); end >= 0; end = text.IndexFrom(start, (byte)'\n'))
        {
            if (text[start] == '{' && parser.Parse(text[start..end].TrimEnd((byte)'\r')) is Entry record)
            {
                options.OnParsedAhead?.Invoke(record);
                records.Enqueue((start, record));
            }

            start = end + 1;
        }

        return records;
    }
}
