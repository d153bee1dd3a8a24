using System.Buffers;
using LogWrap.Buffers;

namespace LogWrap.Tool.Formats;

/// <summary>Finds signs that a line starts a record in an unknown format, so that no filter hides its error.</summary>
internal static class UnrecognizedHeaderHints
{
    private const int MaxHeaderLength = 80;
    private const int MinLevelLength = 3;

    private static readonly SearchValues<byte> Letters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"u8);

    /// <summary>Whether a line starts like <c>[Error] text</c> or <c>[Error  : Name] text</c>.</summary>
    public static bool StartsWithBracketedLevel(ReadOnlySpan<byte> line) => BracketedLevelOf(line) is not null;

    /// <summary>Returns the level of a message that starts like <c>fail: A[0]</c> or <c>[Error]</c>, or null.</summary>
    public static RecordLevel? LeadingLevelOf(ReadOnlySpan<byte> message) =>
        message is [_, _, _, _, (byte)':', ..] ? MicrosoftHeaders.Read(message).Level : BracketedLevelOf(message);

    /// <summary>Whether a line is tail's <c>==> FILE &lt;==</c>, AWS Lambda's report, or a CI job's mark.</summary>
    public static bool IsFromHost(ReadOnlySpan<byte> line) =>
        (line.StartsWith("==> "u8) && line.EndsWith(" <=="u8)) || line.StartsWith("START RequestId: "u8)
        || line.StartsWith("END RequestId: "u8) || line.StartsWith("REPORT RequestId: "u8)
        || line.StartsWith("INIT_REPORT "u8) || line.StartsWith("##["u8);

    /// <summary>
    /// Returns the highest level near the start of an unindented line, or null. A level must be marked as one, as in
    /// <c>ERROR</c>, <c>[Error]</c>, <c>level=error</c>, <c>error:</c> or <c>12:00:01 Error</c>.
    /// </summary>
    public static RecordLevel? FindLevel(ReadOnlySpan<byte> line)
    {
        line = line is [(byte)' ' or (byte)'\t', ..] ? [] : line[..Math.Min(line.Length, MaxHeaderLength)];
        RecordLevel? highest = null;
        int start = 0;
        for (int skipped = line.IndexOfAny(Letters); skipped >= 0; skipped = line[start..].IndexOfAny(Letters))
        {
            start += skipped;
            ReadOnlySpan<byte> word = FirstWord(line[start..]);
            if (LevelNames.Parse(word) is RecordLevel level && (highest is null || level > highest)
                && IsMarked(line[..start], word, line[(start + word.Length)..]))
            {
                highest = level;
            }

            start += word.Length;
        }

        return highest;
    }

    private static RecordLevel? BracketedLevelOf(ReadOnlySpan<byte> line)
    {
        ReadOnlySpan<byte> inside = line is [(byte)'[', ..] ? line[1..].TrimStart((byte)' ') : [];
        ReadOnlySpan<byte> word = FirstWord(inside);
        ReadOnlySpan<byte> after = inside[word.Length..].TrimStart((byte)' ');
        return after is [(byte)']' or (byte)':' or (byte)'|' or (byte)'-', ..] ? LevelOf(word) : null;
    }

    private static bool IsMarked(ReadOnlySpan<byte> before, ReadOnlySpan<byte> word, ReadOnlySpan<byte> after)
    {
        if (word.Length < MinLevelLength)
        {
            return before is [(byte)'['] && after is [(byte)']', ..] && char.IsAsciiLetterUpper((char)word[0]);
        }

        bool isValue = before is [.., (byte)'[' or (byte)'|' or (byte)'<' or (byte)'='] || before.EndsWith("\":\""u8);
        bool followsPosition = before.EndsWith("): "u8)
            || (before.Length >= 4 && TimeScanner.StartsLike(before[^4..], ":00 "u8));
        bool isLabel = before.IsEmpty && (after.StartsWith(":"u8) || after.StartsWith(" - "u8));
        return isValue || followsPosition || isLabel || !word.ContainsAnyExceptInRange((byte)'A', (byte)'Z');
    }

    private static ReadOnlySpan<byte> FirstWord(ReadOnlySpan<byte> text) =>
        text.Before(text.IndexOfAnyExcept(Letters));

    private static RecordLevel? LevelOf(ReadOnlySpan<byte> word) =>
        word.Length >= MinLevelLength ? LevelNames.Parse(word) : null;
}
