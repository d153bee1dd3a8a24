using System.Text;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>The first lines of one source, from which its layout is learned.</summary>
internal sealed class SourceSample
{
    public const int MaxLines = 200;

    private const int MaxLineLength = 600;

    private readonly List<SampleLine> _lines = [];
    private SourceLayout? _layout;
    private int _jsonLines;
    private bool _hasName;
    private int _indentedLines;
    private int _indentedLinesWithTime;

    /// <summary>The number of lines so far that are not indented, including JSON.</summary>
    public int Count => _lines.Count + _jsonLines;

    /// <summary>Whether any line is JSON, or has a header that is read without learning.</summary>
    public bool HasKnownFormat => _jsonLines > 0 || _lines.Exists(line =>
        SourceLayout.None.HeaderOf(Without(Layout.Prefix, line).AsInput(), patterns: []).Format != TextFormat.None);

    public SourceLayout Layout => _layout ??= Learn();

    public void Add(in InputLine line)
    {
        if (Count >= MaxLines || !line.Text.ContainsAnyExcept(" \t"u8))
        {
            return;
        }

        _layout = null;
        _hasName |= !line.Name.IsEmpty;
        if (FieldScanner.IsIndented(line.Text))
        {
            _indentedLines++;
            _indentedLinesWithTime += line.TextWithTime.IsEmpty ? 0 : 1;
        }
        else if (IsJson(line.Text))
        {
            _jsonLines++;
        }
        else
        {
            _lines.Add(new SampleLine(Copy(line.Text), Copy(line.TextWithTime), line.Time));
        }

        static byte[] Copy(ReadOnlySpan<byte> text) => text[..Math.Min(text.Length, MaxLineLength)].ToArray();
    }

    // A header may start with a field in braces, as in "{w3} 12:00:01 INFO".
    private static bool IsJson(ReadOnlySpan<byte> line) =>
        line[0] == '}' || (line[0] == '{' && line[1..].TrimStart((byte)' ') is [] or [(byte)'"' or (byte)'}', ..]);

    private static int ScoreOf(in TextHeader header) => ScoreOf(header, header.Level);

    /// <summary>Says how much of a header has been understood. The level matters most, if it is right.</summary>
    private static int ScoreOf(in TextHeader header, RecordLevel? level)
    {
        bool hasLevel = level is not null && header.Level == level && !header.IsLevelInMessage;
        bool hasDetails = header.Values is [_, ..] || header.EventId is not null || header.TraceId is not null;
        return (hasLevel ? 4 : 0) + (header.Category.IsEmpty ? 0 : 2) + (header.Time.IsEmpty ? 0 : 1)
            + (hasDetails ? 1 : 0);
    }

    private static SampleLine Without(byte[] prefix, SampleLine line) =>
        line with { Text = line.Text[Math.Min(prefix.Length, line.Text.Length)..] };

    private static bool IsPartOfStackTrace(SampleLine line)
    {
        string text = Encoding.UTF8.GetString(line.Text);
        return !StackTraceText.ExceptionType(text).IsEmpty || StackTraceText.Continues(text)
            || FieldScanner.IsIndented(line.Text);
    }

    private static SourceLayout WithBestHeader(SourceLayout source, SampleLine[] lines)
    {
        byte[][] texts = [.. lines.Select(line => source.TextOf(line.AsInput()).ToArray())];
        LearnedLayout? best = LayoutVote.LayoutsOf(texts)
            .MaxBy(layout => texts.Sum(text => ScoreOf(layout.Read(text))));
        byte[][] fitting = [.. texts.Where(text => best?.Read(text).Format == TextFormat.Unmarked)];
        if (best is null || fitting.Length < LayoutVote.MinLines)
        {
            return source;
        }

        (int gain, int known, bool correctsGuess) = (0, 0, false);
        foreach ((SampleLine line, byte[] text) in lines.Zip(texts))
        {
            TextHeader learned = best.Read(text);
            TextHeader usual = SourceLayout.None.HeaderOf(line.AsInput(), patterns: []);
            int difference = ScoreOf(learned) - ScoreOf(usual, learned.Level);
            gain += learned.Format == TextFormat.None ? 0 : difference;
            known += usual.Format != TextFormat.None || SourceLayout.IsProgramOutput(learned.Message) ? 1 : 0;
            bool readsMore = !learned.Category.IsEmpty || best.Separator is not [];
            bool agrees = learned.Category.SequenceEqual(usual.Category)
                && usual.Message.SequenceEqual(learned.Message);
            correctsGuess |= learned.Format != TextFormat.None && readsMore && !agrees;
        }

        // The known formats say more than a layout can, such as where a record ends, so they win unless they read less.
        bool isBetter = best.LevelPosition is null
            ? 5 * known < fitting.Length
            : gain > 0 || (gain == 0 && correctsGuess);
        byte[] example = fitting.MaxBy(text => best.Read(text).Category.IsEmpty ? 0 : 1)!;
        return source with { Header = isBetter ? best : null, Example = (best, example) };
    }

    private SourceLayout Learn()
    {
        bool mayHavePrefix = !_hasName && _indentedLines == 0 && _jsonLines == 0;
        byte[] prefix = !mayHavePrefix ? [] : CommonPrefix.Of([.. _lines.Select(line => line.Text)]);
        SampleLine[] lines = [.. _lines
            .Select(line => Without(prefix, line))
            .Where(line => line.Text is not [] && !IsPartOfStackTrace(line))];
        var source = new SourceLayout { Prefix = prefix, HasTimePrefix = 2 * _indentedLinesWithTime > _indentedLines };
        int inMicrosoftFormat = lines.Count(line => MicrosoftHeaders.Read(line.Text).Format != TextFormat.None);
        if (lines.Length < LayoutVote.MinLines || 2 * inMicrosoftFormat > lines.Length)
        {
            return source;
        }

        // A leading time may be a host's prefix or the header's own. It is the header's if the header has no other.
        SourceLayout behindTime = WithBestHeader(source, lines);
        bool mayOwnTime = !source.HasTimePrefix && behindTime.Example?.Layout.MaxTimeIndex is null
            && lines.Any(line => line.AsInput().MayOwnTime);
        return mayOwnTime ? WithBestHeader(source with { OwnsLeadingTime = true }, lines) : behindTime;
    }

    private sealed record SampleLine(byte[] Text, byte[] TextWithTime, DateTimeOffset? Time)
    {
        public InputLine AsInput() => new() { Text = Text, TextWithTime = TextWithTime, Time = Time };
    }
}
