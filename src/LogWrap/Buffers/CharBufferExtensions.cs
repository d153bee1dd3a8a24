global using CharBuffer = LogWrap.Buffers.PooledBuffer<char>;

using System.Globalization;

namespace LogWrap.Buffers;

internal static class CharBufferExtensions
{
    // Copying a constant length compiles to a single store, whereas Span.Fill is a method call.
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

    /// <summary>Writes the buffer's text in a single call, unless the buffer is empty.</summary>
    public static void WriteTo(this CharBuffer buffer, TextWriter writer)
    {
        if (buffer.Length > 0)
        {
            // Writers usually override the array overload. By default, the span overload makes an extra copy.
            writer.Write(buffer.Array, 0, buffer.Length);
        }
    }

    private static void FillWithSpaces(Span<char> paddedDestination, int count)
    {
        Spaces.AsSpan().CopyTo(paddedDestination);
        if (count > Spaces.Length)
        {
            paddedDestination[..count].Fill(' ');
        }
    }
}
