using System.Buffers.Text;
using System.Globalization;
using System.Text;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>
/// Reads times. One that names its zone is turned into local time, so that all sources can be compared.
/// </summary>
internal static class Times
{
    private const int SecondsEnd = 19;
    private const int FractionDigits = 7;

    /// <summary>Gives an entry a time in any format. Only one that starts with the year is interpreted.</summary>
    public static void Set(Entry entry, ReadOnlySpan<byte> text)
    {
        text = text.Trim(" []"u8);
        if (TryReadRfc3339(text, out DateTimeOffset time, out int length) && length == text.Length)
        {
            entry.Time = time;
        }
        else if (!text.IsEmpty)
        {
            string written = Encoding.UTF8.GetString(text);
            bool isRead = HasShape(text, "0000-00-00?00:00"u8)
                && DateTimeOffset.TryParse(written, CultureInfo.InvariantCulture, out time);
            entry.Time = isRead ? time.ToLocalTime() : null;
            entry.TimeText = isRead ? null : written;
        }
    }

    /// <summary>Reads the time that the text starts with, such as <c>2026-12-20T04:54:17.123456789Z</c>.</summary>
    public static bool TryReadRfc3339(ReadOnlySpan<byte> text, out DateTimeOffset time, out int length)
    {
        (time, length) = (default, 0);
        if (!HasShape(text, "0000-00-00T00:00:00?"u8))
        {
            return false;
        }

        ReadOnlySpan<byte> rest = text[SecondsEnd..];
        int digits = rest[0] == '.' ? rest[1..].IndexOfAnyExceptInRange((byte)'0', (byte)'9') : 0;
        ReadOnlySpan<byte> fraction = digits > 0 ? rest.Slice(1, Math.Min(digits, FractionDigits)) : [];
        rest = rest[(digits > 0 ? digits + 1 : 0)..];
        int zone = rest[0] == 'Z' ? 1 : HasShape(rest, "?00:00"u8) ? 6 : 0;
        length = text.Length - rest.Length + zone;

        // The base library's quick parser wants exactly seven digits.
        Span<byte> exact = stackalloc byte[SecondsEnd + 1 + FractionDigits + zone];
        text[..SecondsEnd].CopyTo(exact);
        ".0000000"u8.CopyTo(exact[SecondsEnd..]);
        fraction.CopyTo(exact[(SecondsEnd + 1)..]);
        rest[..zone].CopyTo(exact[^zone..]);
        bool isRead = zone > 0 && Utf8Parser.TryParse(exact, out time, out int used, 'O') && used == exact.Length;
        time = time.ToLocalTime();
        return isRead;
    }

    /// <summary>Whether the text starts in a shape, where 0 stands for any digit and ? for anything.</summary>
    private static bool HasShape(ReadOnlySpan<byte> text, ReadOnlySpan<byte> shape)
    {
        for (int i = 0; i < shape.Length; i++)
        {
            bool fits = i < text.Length
                && (shape[i] == '0' ? char.IsAsciiDigit((char)text[i]) : shape[i] == '?' || shape[i] == text[i]);
            if (!fits)
            {
                return false;
            }
        }

        return true;
    }
}
