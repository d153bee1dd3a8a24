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

    /// <summary>Whether the header is a host's, which calls all console output information.</summary>
    public bool WrapsConsoleOutput { get; init; }

    private bool HasPlainTime => TimeScanner.TimestampLength(Time.Trim(" []"u8)) == Time.Trim(" []"u8).Length;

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
        if (microsoft.Format != TextFormat.None && microsoft.HasPlainTime)
        {
            return microsoft;
        }

        if (HeaderTable.Read(line) is { Format: not TextFormat.None } known)
        {
            return known;
        }

        TextHeader guess = new HeaderScanner(line).Read();
        bool isInsideGuess = guess.Format != TextFormat.None && guess.LevelName.Overlaps(microsoft.Time);
        return microsoft.Format == TextFormat.None || isInsideGuess ? guess : microsoft;
    }

    /// <summary>Returns the header with one more field to show before the message, unless the field is empty.</summary>
    public TextHeader WithExtra(scoped ReadOnlySpan<byte> field) =>
        field.Trim("[]()<> "u8).IsEmpty || field.SequenceEqual("[(null)]"u8)
            ? this
            : this with { Extras = (byte[])[.. Extras, .. field, (byte)' '] };

    private static bool MayHaveTimeOrEventId(ReadOnlySpan<byte> line) =>
        line.ContainsAny((byte)':', (byte)'[') && line.ContainsAnyInRange((byte)'0', (byte)'9');
}
