using System.Text;
using LogWrap.Records;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>Lets code that wants a <see cref="TextWriter"/> append users' text to a record.</summary>
internal sealed class RecordTextWriter : TextWriter
{
    [ThreadStatic]
    private static RecordTextWriter? s_idle;

    // Text is gathered first, so that a colour sequence is recognised however it is split between writes.
    private readonly char[] _buffer = new char[512];
    private int _length;
    private RecordBuilder? _record;

    private RecordTextWriter()
        : base(formatProvider: null)
    {
    }

    public override Encoding Encoding => Encoding.Unicode;

    /// <summary>
    /// Runs <paramref name="write"/>. If it throws, what it wrote is kept and the failure is described after it.
    /// </summary>
    /// <returns>Whether it succeeded.</returns>
    public static bool Append<TState>(
        RecordBuilder record, string subject, TState state, Action<TState, TextWriter> write)
    {
        RecordTextWriter writer = s_idle ?? new RecordTextWriter();
        s_idle = null;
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
            writer.Pass(writer._length);
            writer._record = null;
            s_idle = writer;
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
                Pass(lastEscape > 0 ? lastEscape : _length);
            }

            int taken = Math.Min(buffer.Length, _buffer.Length - _length);
            buffer[..taken].CopyTo(_buffer.AsSpan(_length));
            _length += taken;
            buffer = buffer[taken..];
        }
    }

    private void Pass(int count)
    {
        _record?.AppendText(_buffer.AsSpan(0, count));
        _buffer.AsSpan(count.._length).CopyTo(_buffer);
        _length -= count;
    }
}
