using System.Buffers;
using System.Text.Unicode;
using LogWrap.Buffers;

namespace LogWrap.Tool.Input;

/// <summary>
/// Finds a line at which a file changes between UTF-16 and an 8-bit encoding. That happens when both Windows
/// PowerShell 5, whose <c>&gt;&gt;</c> writes UTF-16, and another program append to one file.
/// </summary>
internal static class EncodingSwitch
{
    private const int MinLineLength = 8;

    // Text has no such bytes in an 8-bit encoding. In UTF-16, Greek, Cyrillic and other letters have them.
    private static readonly SearchValues<byte> ControlBytes = SearchValues.Create([1, 2, 3, 4, 5, 6, 7, 8]);

    /// <summary>Returns where little-endian UTF-16 starts in 8-bit text, or -1.</summary>
    public static int FindUtf16(ReadOnlySpan<byte> bytes)
    {
        for (int from = 0, zero = bytes.IndexOf((byte)0); zero >= 0; zero = bytes.IndexFrom(from, (byte)0))
        {
            int line = Math.Max(from, bytes[..zero].LastIndexOf((byte)'\n') + 1);
            int length = bytes[zero..].IndexOf((byte)'\n');
            int end = length >= 0 ? zero + length : bytes.Length;
            bool endsAsUtf16 = end == bytes.Length || (bytes[end..] is [_] or [_, 0, ..] && (end - zero) % 2 == 1);
            bool hasLetters = bytes[zero..] is [0, > 0, ..] && zero > line && bytes[zero..end].Count((byte)0) > 1;
            if (endsAsUtf16 && hasLetters)
            {
                bool startsAsUtf16 = bytes[line..zero].ContainsAny(ControlBytes) || !Utf8.IsValid(bytes[line..zero]);
                return startsAsUtf16 && (zero - line) % 2 == 1 ? line : zero - 1;
            }

            // If the change itself was missed, the line ending is UTF-16's, which has a second byte.
            from = Math.Min(end + (bytes[end..] is [_, 0, ..] ? 2 : 1), bytes.Length);
        }

        return -1;
    }

    /// <summary>Returns the start of the first line of UTF-8 in little-endian UTF-16, or -1.</summary>
    public static int FindUtf8(ReadOnlySpan<byte> bytes, bool startsLine)
    {
        int start = 0;
        while (!startsLine || !IsUtf8Line(bytes[start..]))
        {
            int length = bytes[start..].IndexOf("\n\0"u8);
            if (length < 0)
            {
                return -1;
            }

            start += length + 2;
            startsLine = true;
        }

        return start;
    }

    // UTF-16 has a zero byte in every space, digit and line ending. Here words and whole lines come before any.
    private static bool IsUtf8Line(ReadOnlySpan<byte> bytes)
    {
        int zero = bytes.IndexOf((byte)0);
        ReadOnlySpan<byte> text = zero < 0 ? bytes : bytes[..Math.Max(0, zero - 1)];
        int linesLength = text.LastIndexOf((byte)'\n') + 1;
        text = zero < 0 && linesLength == 0 ? text : text[..linesLength];
        return text.Length >= MinLineLength && text.ContainsAny(" \""u8) && !text.ContainsAny(ControlBytes)
            && Utf8.IsValid(text);
    }
}
