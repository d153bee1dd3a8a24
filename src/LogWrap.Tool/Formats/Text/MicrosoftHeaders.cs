using System.Buffers.Text;
using LogWrap.Buffers;

namespace LogWrap.Tool.Formats;

/// <summary>Parses Microsoft's SimpleConsole and systemd headers, recognised by their <c>Category[id]</c>.</summary>
internal static class MicrosoftHeaders
{
    // The level must start within this many bytes. Longer text before a level is not taken for a timestamp.
    private const int MaxTimeLength = 48;
    private const int LevelLength = 4;

    public static TextHeader Read(ReadOnlySpan<byte> line) =>
        line is [(byte)'<', >= (byte)'0' and <= (byte)'7', (byte)'>', ..]
            ? ReadSystemd(line[3..], LevelOfPriority(line[1] - '0'))
            : ReadSimpleConsole(line);

    /// <summary>Parses <c>TIME Category[id] text</c>. The level is null if systemd's journal removed it.</summary>
    public static TextHeader ReadSystemd(ReadOnlySpan<byte> line, RecordLevel? level)
    {
        int open = line is [(byte)'[', ..] ? 1 : 0;
        int length = TimeScanner.TimestampLength(line[open..]);
        int time = length > 0 ? open + length : 0;
        TextHeader header = ReadCategory(line[time..].TrimStart("] "u8));
        bool isName = header.Format != TextFormat.None && !header.Category.Contains((byte)' ');
        return isName ? header with { Format = TextFormat.OneLine, Time = line[..time], Level = level } : default;
    }

    public static RecordLevel LevelOfPriority(int priority) => priority switch
    {
        7 => RecordLevel.Debug,
        6 or 5 => RecordLevel.Information,
        4 => RecordLevel.Warning,
        3 => RecordLevel.Error,
        _ => RecordLevel.Critical,
    };

    // Parses "12:00:01 info: Shop.Cart[0]". The time may be absent or touch the level. SingleLine appends the message.
    private static TextHeader ReadSimpleConsole(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> start = line[..Math.Min(line.Length, MaxTimeLength + LevelLength + 2)];
        for (int colon = start.IndexOf((byte)':'); colon >= 0; colon = start.IndexFrom(colon + 1, (byte)':'))
        {
            if (colon >= LevelLength && start[colon..].StartsWith(": "u8)
                && LevelBefore(line[..colon]) is RecordLevel level)
            {
                ReadOnlySpan<byte> time = line[..(colon - LevelLength)];
                bool isTime = MayBeTimestamp(time) && !EndsWithProse(time);
                TextHeader header = isTime ? ReadCategory(line[(colon + 2)..]) : default;
                return header with { Time = time, Level = level };
            }
        }

        return default;
    }

    // The timestamp's format is configurable, so accept "", "12h00" or "Dec 21 12:00", but not a name such as a pod's.
    private static bool MayBeTimestamp(ReadOnlySpan<byte> text)
    {
        text = text.TrimStart("[(<"u8);
        int colon = text.IndexOf((byte)':');
        bool hasClock = colon > 0 && TimeScanner.StartsLike(text[(colon - 1)..], "0:00"u8);
        return text.IsEmpty || char.IsAsciiDigit((char)text[0]) || (hasClock && char.IsAsciiLetterUpper((char)text[0]));
    }

    // A timestamp may end in "am" or "UTC", but "3 retries, then fail: step[2]" has words after its last digit.
    private static bool EndsWithProse(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> words = text[(text.LastIndexOfAnyInRange((byte)'0', (byte)'9') + 1)..];
        int first = words.IndexOfAnyInRange((byte)'a', (byte)'z');
        return first >= 0 && words.LastIndexOfAnyInRange((byte)'a', (byte)'z') - first >= "a.m".Length;
    }

    private static RecordLevel? LevelBefore(ReadOnlySpan<byte> text) =>
        text[^LevelLength] is >= (byte)'a' and <= (byte)'z' ? LevelNames.Parse(text[^LevelLength..]) : null;

    private static TextHeader ReadCategory(ReadOnlySpan<byte> text)
    {
        // The event id is the first bracketed number that ends a word. A generic type's name can have other brackets.
        for (int open = text.IndexOf((byte)'[') + 1; open > 0; open = text.IndexFrom(open, (byte)'[') + 1)
        {
            if (Utf8Parser.TryParse(text[open..], out int id, out int digits)
                && text[(open + digits)..] is [(byte)']'] or [(byte)']', (byte)' ', ..])
            {
                return new TextHeader
                {
                    Format = TextFormat.Indented,
                    Category = text[..(open - 1)],
                    EventId = id,
                    Message = text[Math.Min(open + digits + 2, text.Length)..],
                };
            }
        }

        return default;
    }
}
