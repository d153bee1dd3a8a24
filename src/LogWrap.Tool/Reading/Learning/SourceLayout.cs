using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>What has been learned of one source. It finds a line's header.</summary>
internal sealed record SourceLayout
{
    public static SourceLayout None { get; } = new();

    /// <summary>The text that every line starts with, which may be empty.</summary>
    public byte[] Prefix { get; init; } = [];

    /// <summary>Whether a host puts a time before every line, including the indented ones.</summary>
    public bool HasTimePrefix { get; init; }

    /// <summary>Whether the time that has been stripped as a prefix is really a part of the header.</summary>
    public bool OwnsLeadingTime { get; init; }

    /// <summary>The learned layout, or null if the known formats read the source at least as well.</summary>
    public LearnedLayout? Header { get; init; }

    /// <summary>The layout that the lines agree on, even if it is not needed, with a line that fits it.</summary>
    public (LearnedLayout Layout, byte[] Line)? Example { get; init; }

    /// <summary>Whether the text after a time is a whole line of another log, so that the time is a prefix.</summary>
    public static bool IsProgramOutput(ReadOnlySpan<byte> text) =>
        text.StartsWith("{\""u8) || (text is [(byte)' ', ..] && StackTraceText.IsPartOfStackTrace(text))
        || TextHeader.Read(text).Format != TextFormat.None || BuildHeaders.Read(text).Format != TextFormat.None;

    public ReadOnlySpan<byte> TextOf(scoped in InputLine line) =>
        OwnsLeadingTime && !line.TextWithTime.IsEmpty ? line.TextWithTime : line.Text;

    /// <summary>Whether a line that could not be read still starts as the learned layout's records do.</summary>
    public bool MayBeHeader(scoped in InputLine line) =>
        Header is { LevelPosition: not null } && Header.HasTimeInPlace(TextOf(line));

    /// <summary>Tries the user's patterns, the learned layout, the known formats, and last a guess.</summary>
    public TextHeader HeaderOf(scoped in InputLine line, LinePattern[] patterns)
    {
        if (patterns.Length > 0 && HeaderTable.Read(line.Text, patterns) is { IsFromPattern: true } fromPattern)
        {
            return fromPattern;
        }

        if (Header is null)
        {
            return KnownHeaderOf(line);
        }

        TextHeader learned = Header.Read(TextOf(line));
        if (learned.Level is not null)
        {
            return learned;
        }

        // A layout with only a time comes last, so that the few lines which do have a level keep it.
        TextHeader known = KnownHeaderOf(line);
        return known.Format != TextFormat.None || IsProgramOutput(learned.Message) ? known : learned;
    }

    private TextHeader KnownHeaderOf(scoped in InputLine line)
    {
        if (line.Time is null || (HasTimePrefix && line.Text.StartsWith("  "u8)))
        {
            return TextHeader.Read(line.Text);
        }

        // In "2026-12-21T12:00:01Z ERROR 12:30:00 has passed", the first time is no prefix, and the second is text.
        TextHeader header = TextHeader.Read(line.Text);
        bool hasLevelFirst = !header.LevelName.IsEmpty && line.Text.StartsWith(header.LevelName);
        return header.Format != TextFormat.None && !(hasLevelFirst && line.MayOwnTime) ? header
            : line.IsFromJournal ? JournalHeaderOf(line)
            : TextHeader.Read(line.TextWithTime);
    }

    private static TextHeader JournalHeaderOf(scoped in InputLine line)
    {
        // The journal gives any ordinary output the priority "info", so only another priority says something.
        TextHeader systemd = MicrosoftHeaders.ReadSystemd(line.Text, line.Level);
        bool hasOwnLevel = line.Level is not (null or RecordLevel.Information) && line.Text is not [(byte)' ', ..];
        return systemd.Format == TextFormat.None && hasOwnLevel
            ? new TextHeader { Format = TextFormat.OneLine, Level = line.Level, Message = line.Text }
            : systemd;
    }
}
