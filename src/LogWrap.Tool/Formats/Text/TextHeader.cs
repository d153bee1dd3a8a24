namespace LogWrap.Tool.Formats;

/// <summary>How a text format shows which lines belong to a record.</summary>
internal enum TextFormat
{
    None,

    /// <summary>SimpleConsole's: they are indented.</summary>
    Indented,

    /// <summary>There is only one, with spaces for its line ends.</summary>
    OneLine,

    /// <summary>It does not: a record runs to the next header.</summary>
    Unmarked,
}

/// <summary>The first line of a record in a text format.</summary>
internal readonly ref struct TextHeader
{
    public TextFormat Format { get; init; }

    public ReadOnlySpan<byte> Time { get; init; }

    /// <summary>Null if the record has none, or one that is not known.</summary>
    public RecordLevel? Level { get; init; }

    /// <summary>The level as it is written.</summary>
    public ReadOnlySpan<byte> LevelName { get; init; }

    public ReadOnlySpan<byte> Category { get; init; }

    public int? EventId { get; init; }

    /// <summary>What else it holds, such as a thread, each with a space after it.</summary>
    public ReadOnlySpan<byte> Extras { get; init; }

    public ReadOnlySpan<byte> Message { get; init; }

    /// <summary>Whether bars part its fields, as NLog's do.</summary>
    public bool HasBars { get; init; }

    /// <summary>Its format is none if the line is no header.</summary>
    public static TextHeader Read(ReadOnlySpan<byte> line)
    {
        if (line is [] or [(byte)' ' or (byte)'\t', ..])
        {
            return default;
        }

        // Microsoft's timestamp is any text, so it may be another format's whole header.
        TextHeader microsoft = MicrosoftHeaders.Read(line);
        bool isSure = microsoft.Format != TextFormat.None && microsoft.Time.IsEmpty;
        TextHeader other = isSure ? default : new HeaderScanner(line).Read();
        bool isInsideOther = other.Format != TextFormat.None && other.LevelName.Overlaps(microsoft.Time);
        return microsoft.Format == TextFormat.None || isInsideOther ? other : microsoft;
    }
}
