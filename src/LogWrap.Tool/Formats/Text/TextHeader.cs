using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>How a text format shows which lines belong to a record.</summary>
internal enum TextFormat
{
    None,

    /// <summary>The lines after the header are indented, as in Microsoft's SimpleConsole format.</summary>
    Indented,

    /// <summary>The whole record is on one line, with spaces for its newlines, as in the systemd format.</summary>
    OneLine,

    /// <summary>Nothing marks a record's lines, so the record continues until the next header.</summary>
    Unmarked,
}

/// <summary>The fields parsed from the first line of a record in a text format.</summary>
internal readonly ref struct TextHeader
{
    public TextFormat Format { get; init; }

    public ReadOnlySpan<byte> Time { get; init; }

    /// <summary>The level, or null if the record has no level or its level is not recognised.</summary>
    public RecordLevel? Level { get; init; }

    /// <summary>The level as it is written.</summary>
    public ReadOnlySpan<byte> LevelName { get; init; }

    public ReadOnlySpan<byte> Category { get; init; }

    public int? EventId { get; init; }

    public string? TraceId { get; init; }

    /// <summary>The header's named fields, such as a process id, which are shown only on request.</summary>
    public EntryValue[]? Values { get; init; }

    /// <summary>Whether one of the user's <c>--pattern</c> expressions matched the line.</summary>
    public bool IsFromPattern { get; init; }

    /// <summary>The header's other fields, such as a thread id, each followed by a space.</summary>
    public ReadOnlySpan<byte> Extras { get; init; }

    public ReadOnlySpan<byte> Message { get; init; }

    /// <summary>If no further line follows, this is the message, and the record has no category or extras.</summary>
    public ReadOnlySpan<byte> MessageIfAlone { get; init; }

    /// <summary>Whether the message starts with the level's name, because that may be an ordinary word.</summary>
    public bool IsLevelInMessage { get; init; }

    /// <summary>Whether vertical bars separate the fields, as in NLog's <c>12:00:01|INFO|Shop.Cart|</c>.</summary>
    public bool IsPipeDelimited { get; init; }

    /// <summary>Parses a line. The format is <see cref="TextFormat.None"/> if the line is not a header.</summary>
    public static TextHeader Read(ReadOnlySpan<byte> line)
    {
        // Every header has a time, an event id or a leading level in brackets, which rules most ordinary text out.
        if (line is [] or [(byte)' ' or (byte)'\t', ..] || (line[0] != '[' && !MayHaveTimeOrEventId(line)))
        {
            return default;
        }

        // Microsoft's timestamp can be almost any text, so what looks like one may be another format's whole header,
        // as in "[12:00:01 INF] info: Shop.Cart[0]". In that case the other format wins.
        TextHeader microsoft = MicrosoftHeaders.Read(line);
        bool isSurelyMicrosoft = microsoft.Format != TextFormat.None && microsoft.Time.IsEmpty;
        TextHeader other = isSurelyMicrosoft ? default : new HeaderScanner(line).Read();
        bool isInsideOther = other.Format != TextFormat.None && other.LevelName.Overlaps(microsoft.Time);
        TextHeader guess = microsoft.Format == TextFormat.None || isInsideOther ? other : microsoft;
        return !guess.IsCertain(line) && HeaderTable.Read(line) is { Format: not TextFormat.None } row ? row : guess;
    }

    private static bool MayHaveTimeOrEventId(ReadOnlySpan<byte> line) =>
        line.ContainsAny((byte)':', (byte)'[') && line.ContainsAnyInRange((byte)'0', (byte)'9');

    /// <summary>Whether the header has one of the usual shapes. Such a line never pays for the table's rows.</summary>
    private bool IsCertain(ReadOnlySpan<byte> line)
    {
        if (Format != TextFormat.Unmarked)
        {
            ReadOnlySpan<byte> time = Time.Trim(" []"u8);
            return Format != TextFormat.None && TimeScanner.TimestampLength(time) == time.Length;
        }

        // The scanner misreads two shapes without leaving extras: a word in brackets before the time, as in
        // "[INFO][TIME][Thread 2]", and a date that starts with two digits of the year, as in "26-3-4 TIME|Info|".
        bool startsWithName = TimeScanner.StartsLike(line, "[a"u8) && !Time.IsEmpty;
        bool hasShortYear = IsPipeDelimited && TimeScanner.StartsLike(Time, "00-"u8);
        return Extras.IsEmpty && !startsWithName && !hasShortYear;
    }
}
