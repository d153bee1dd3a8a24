using System.Text;

namespace LogWrap.Output;

/// <summary>Passes each record, which is written in a single call, to a delegate, without its last line end.</summary>
internal sealed class DelegateWriter(Action<string> writeLine) : TextWriter
{
    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char[] buffer, int index, int count)
    {
        ReadOnlySpan<char> record = buffer.AsSpan(index, count);
        int lineEnd = record.EndsWith("\r\n") ? 2 : record.EndsWith("\n") ? 1 : 0;
        writeLine(record[..^lineEnd].ToString());
    }
}
