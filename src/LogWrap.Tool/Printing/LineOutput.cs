using System.Buffers;
using System.Text;

namespace LogWrap.Tool.Printing;

/// <summary>Buffers lines that are meant for another program. On a terminal, they are escaped instead.</summary>
internal sealed class LineOutput(StandardOutput output, bool isTerminal)
{
    private const int BufferLength = 64 * 1024;

    private readonly ArrayBufferWriter<byte> _bytes = new();

    /// <param name="utf8">A line, with its line ending if it has one.</param>
    /// <param name="encoding">The encoding for a pipe or a file, or null for UTF-8.</param>
    public void Write(ReadOnlySpan<byte> utf8, Encoding? encoding = null)
    {
        if (isTerminal)
        {
            string line = Encoding.UTF8.GetString(utf8.TrimEnd("\r\n"u8));
            output.Encoding.GetBytes(ErrorOutput.Escape(line.Replace("\r", @"\u000D")), _bytes);
        }
        else if (encoding is not null)
        {
            encoding.GetBytes(Encoding.UTF8.GetString(utf8), _bytes);
        }
        else
        {
            _bytes.Write(utf8);
        }

        if (_bytes.WrittenCount >= BufferLength)
        {
            Flush();
        }
    }

    /// <summary>Ends a line that was written without a line ending.</summary>
    public void EndLine(Encoding? encoding)
    {
        if (!isTerminal)
        {
            Write("\n"u8, encoding);
        }
    }

    public void Flush()
    {
        output.Write(_bytes.WrittenSpan);
        _bytes.ResetWrittenCount();
    }
}
