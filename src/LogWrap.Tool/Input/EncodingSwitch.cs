using System.Text.Unicode;

namespace LogWrap.Tool.Input;

/// <summary>
/// Finds a line at which a file changes between UTF-16 and an 8-bit encoding. That happens when both Windows
/// PowerShell 5, whose <c>&gt;&gt;</c> writes UTF-16, and another program append to one file.
/// </summary>
internal static class EncodingSwitch
{
    private const int MinLineLength = 8;

    /// <summary>Returns the start of the first line of little-endian UTF-16 in 8-bit text, or -1.</summary>
    public static int FindUtf16(ReadOnlySpan<byte> bytes)
    {
        int start = bytes.Contains((byte)0) ? 0 : bytes.Length;
        while (start < bytes.Length)
        {
            if (bytes[start..] is [0xFF, 0xFE, ..] or [> 0, 0, > 0, 0, > 0, 0, ..])
            {
                return start;
            }

            start = bytes[start..].IndexOf((byte)'\n') is >= 0 and int length ? start + length + 1 : bytes.Length;

            // If the change itself was missed, the line ending is UTF-16's, which has a second byte.
            start += bytes[start..] is [0, > 0, ..] ? 1 : 0;
        }

        return -1;
    }

    /// <summary>Returns the start of the first line of UTF-8 in little-endian UTF-16, or -1.</summary>
    public static int FindUtf8(ReadOnlySpan<byte> bytes, bool startsLine)
    {
        int start = 0;
        while (!startsLine || !IsUtf8Line(bytes[start..]))
        {
            if (bytes[start..].IndexOf("\n\0"u8) is not (>= 0 and int length))
            {
                return -1;
            }

            start += length + 2;
            startsLine = true;
        }

        return start;
    }

    // UTF-16 has a zero byte in every space, digit and line ending. Here a line of words ends before any zero byte.
    private static bool IsUtf8Line(ReadOnlySpan<byte> bytes)
    {
        int end = bytes.IndexOfAny((byte)0, (byte)'\n');
        bool isWholeLine = end >= MinLineLength && bytes[end..] is [(byte)'\n'] or [(byte)'\n', > 0, ..];
        return isWholeLine && bytes[..end].ContainsAny(" \""u8) && Utf8.IsValid(bytes[..end]);
    }
}
