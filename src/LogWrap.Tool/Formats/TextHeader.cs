using System.Buffers.Text;

namespace LogWrap.Tool.Formats;

internal enum TextFormat
{
    None,
    SimpleConsole,
    Serilog,
}

/// <summary>The first line of a record in one of the text formats.</summary>
internal readonly ref struct TextHeader
{
    // A level stands this near the start, or what precedes it is no time.
    private const int LongestTime = 48;

    public TextFormat Format { get; private init; }

    public ReadOnlySpan<byte> Time { get; private init; }

    public RecordLevel Level { get; private init; }

    public ReadOnlySpan<byte> Category { get; private init; }

    public int? EventId { get; private init; }

    public ReadOnlySpan<byte> Message { get; private init; }

    /// <summary>Its format is none if the line is no header.</summary>
    public static TextHeader Read(ReadOnlySpan<byte> line) =>
        ReadSerilog(line) is { Format: not TextFormat.None } header ? header : ReadSimpleConsole(line);

    // The console sink's "[TIME LVL] message", or the file sink's "TIME [LVL] message".
    private static TextHeader ReadSerilog(ReadOnlySpan<byte> line)
    {
        int close = Start(line).IndexOf((byte)']');
        if (close < 4 || line[(close + 1)..] is not ([] or [(byte)' ', ..]))
        {
            return default;
        }

        ReadOnlySpan<byte> name = line[(close - 3)..close];
        ReadOnlySpan<byte> before = line[..(close - 3)];
        bool hasShape = before is [(byte)'[', .., (byte)' '] or [.., (byte)'['];
        ReadOnlySpan<byte> time = before.Trim("[ "u8);
        bool isHeader = hasShape && before[0] != ' ' && !name.ContainsAnyExceptInRange((byte)'A', (byte)'Z')
            && time is [] or [>= (byte)'0' and <= (byte)'9', ..];
        return isHeader && LevelNames.Parse(name) is RecordLevel level
            ? new() { Format = TextFormat.Serilog, Time = time, Level = level, Message = After(line, close + 2) }
            : default;
    }

    // "TIMElevl: Category[id]", and with SingleLine the rest of the record.
    private static TextHeader ReadSimpleConsole(ReadOnlySpan<byte> line)
    {
        for (int colon = 4; colon < Start(line).Length - 1; colon++)
        {
            if (line[colon] == ':' && line[colon + 1] == ' ' && LevelBefore(line[..colon]) is RecordLevel level)
            {
                ReadOnlySpan<byte> time = line[..(colon - 4)];
                bool isTime = time.IsEmpty || (time[0] != ' ' && time.ContainsAnyInRange((byte)'0', (byte)'9'));
                return isTime ? ReadCategory(time, level, line[(colon + 2)..]) : default;
            }
        }

        return default;
    }

    private static RecordLevel? LevelBefore(ReadOnlySpan<byte> text) =>
        text[^4..].ContainsAnyExceptInRange((byte)'a', (byte)'z') ? null : LevelNames.Parse(text[^4..]);

    private static TextHeader ReadCategory(ReadOnlySpan<byte> time, RecordLevel level, ReadOnlySpan<byte> rest)
    {
        // The first number in brackets that ends a word is the id; a generic type's name has other brackets.
        for (int open = 0; rest[open..].IndexOf((byte)'[') is >= 0 and int skipped;)
        {
            open += skipped + 1;
            if (Utf8Parser.TryParse(rest[open..], out int id, out int digits)
                && rest[(open + digits)..] is [(byte)']'] or [(byte)']', (byte)' ', ..])
            {
                return new TextHeader
                {
                    Format = TextFormat.SimpleConsole,
                    Time = time,
                    Level = level,
                    Category = rest[..(open - 1)],
                    EventId = id,
                    Message = After(rest, open + digits + 2),
                };
            }
        }

        return default;
    }

    private static ReadOnlySpan<byte> Start(ReadOnlySpan<byte> line) => line[..Math.Min(line.Length, LongestTime + 6)];

    private static ReadOnlySpan<byte> After(ReadOnlySpan<byte> line, int index) => line[Math.Min(index, line.Length)..];
}
