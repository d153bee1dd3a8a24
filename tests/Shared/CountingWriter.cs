using System.Text;

namespace LogWrap.Testing;

/// <summary>Counts calls and characters and keeps nothing, or throws when told to.</summary>
internal sealed class CountingWriter() : TextWriter(formatProvider: null)
{
    public int Writes { get; private set; }

    public int Flushes { get; private set; }

    public long Characters { get; private set; }

    public bool IsBroken { get; set; }

    public override Encoding Encoding => Encoding.Unicode;

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    public override void Write(ReadOnlySpan<char> buffer)
    {
        Writes += IsBroken ? throw new IOException("The writer is broken.") : 1;
        Characters += buffer.Length;
    }

    public override void Flush() => Flushes++;
}
