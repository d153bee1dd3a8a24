using System.Text;
using LogWrap.Records;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>A <see cref="TextWriter"/> that appends to a record. What it receives is escaped as logged text.</summary>
internal sealed class RecordTextWriter : TextWriter
{
    [ThreadStatic]
    private static RecordTextWriter? s_cached;

    // Text is buffered, so that a colour sequence is recognised even if it is split across writes.
    private readonly char[] _buffer = new char[512];
    private int _length;
    private RecordBuilder? _record;

    private RecordTextWriter()
        : base(formatProvider: null)
    {
    }

    public override Encoding Encoding => Encoding.Unicode;

    /// <summary>Calls <paramref name="write"/> with a writer that appends to the record.</summary>
    /// <returns>False if the call threw. Its partial output is then kept, followed by a failure notice.</returns>
    public static bool Append<TState>(
        RecordBuilder record, string subject, TState state, Action<TState, TextWriter> write)
    {
        RecordTextWriter writer = s_cached ?? new RecordTextWriter();
        s_cached = null;
        writer._record = record;
        try
        {
            write(state, writer);
            return true;
        }
        catch (Exception error)
        {
            writer.Write(UserText.OfFailure(subject, error));
            return false;
        }
        finally
        {
            writer.FlushToRecord(writer._length);
            writer._record = null;
            s_cached = writer;
        }
    }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        while (!buffer.IsEmpty)
        {
            if (_length == _buffer.Length)
            {
                int lastEscape = _buffer.AsSpan().LastIndexOf('\e');
                FlushToRecord(lastEscape > 0 ? lastEscape : _length);
            }

            int copied = Math.Min(buffer.Length, _buffer.Length - _length);
            buffer[..copied].CopyTo(_buffer.AsSpan(_length));
            _length += copied;
            buffer = buffer[copied..];
        }
    }

    private void FlushToRecord(int count)
    {
        _record?.AppendText(_buffer.AsSpan(0, count));
        _buffer.AsSpan(count.._length).CopyTo(_buffer);
        _length -= count;
    }
}
