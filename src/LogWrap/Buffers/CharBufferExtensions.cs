global using CharBuffer = LogWrap.Buffers.PooledBuffer<char>;

using System.Globalization;

namespace LogWrap.Buffers;

internal static class CharBufferExtensions
{
    // A copy of constant length is a single store, where Fill is a call.
    private const string Spaces = "                ";

    public static void AppendSpaces(this ref CharBuffer buffer, int count)
    {
        FillWithSpaces(buffer.Extend(count + Spaces.Length), count);
        buffer.Length -= Spaces.Length;
    }

    /// <summary>Appends an indent, the text and a newline.</summary>
    public static void AppendRow(this ref CharBuffer buffer, int indent, ReadOnlySpan<char> text)
    {
        Span<char> row = buffer.Extend(indent + text.Length + Spaces.Length);
        FillWithSpaces(row, indent);
        text.CopyTo(row[indent..]);
        Environment.NewLine.AsSpan().CopyTo(row[(indent + text.Length)..]);
        buffer.Length -= Spaces.Length - Environment.NewLine.Length;
    }

    public static void AppendNumber(this ref CharBuffer buffer, int number)
    {
        const int MaxLength = 11;
        number.TryFormat(buffer.Extend(MaxLength), out int length, provider: CultureInfo.InvariantCulture);
        buffer.Length -= MaxLength - length;
    }

    /// <summary>Passes the text on in one call, unless it is empty.</summary>
    public static void WriteTo(this CharBuffer buffer, TextWriter writer)
    {
        if (buffer.Length > 0)
        {
            // The array overload is the one that writers override; the span overload copies by default.
            writer.Write(buffer.Array, 0, buffer.Length);
        }
    }

    private static void FillWithSpaces(Span<char> roomy, int count)
    {
        Spaces.AsSpan().CopyTo(roomy);
        if (count > Spaces.Length)
        {
            roomy[..count].Fill(' ');
        }
    }
}
