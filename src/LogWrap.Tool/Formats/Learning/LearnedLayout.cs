using System.Text;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Formats;

/// <summary>
/// Where a log's header has its level and category. A position counts fields from the time, or from the start of the
/// line if the log has no times. Any other field of the header stays before the message.
/// </summary>
internal sealed record LearnedLayout
{
    /// <summary>The character that ends every field, or 0 if the fields are words and brackets.</summary>
    public byte Delimiter { get; init; }

    /// <summary>The most fields that may come before the time, or null if the log has no times.</summary>
    public int? MaxTimeIndex { get; init; }

    /// <summary>The punctuation that usually comes before the time, or 0 if there is none.</summary>
    public byte PunctuationBeforeTime { get; init; }

    public int? LevelPosition { get; init; }

    public int? CategoryPosition { get; init; }

    /// <summary>The position of the header's last field.</summary>
    public int LastPosition { get; init; }

    /// <summary>The punctuation between the header and the message, without its spaces.</summary>
    public byte[] Separator { get; init; } = [];

    /// <summary>Parses a line. The format is <see cref="TextFormat.None"/> if the line does not fit.</summary>
    public TextHeader Read(ReadOnlySpan<byte> line) =>
        Read(line, stackalloc HeaderField[FieldScanner.MaxFields], out _);

    /// <summary>Parses a line, and also gives the fields of its header.</summary>
    public TextHeader Read(ReadOnlySpan<byte> line, scoped Span<HeaderField> fields, out int count)
    {
        int origin = Scan(line, fields, out count);
        int level = origin + (LevelPosition ?? 0);
        if (origin < 0 || level < 0 || level >= count
            || (LevelPosition is not null && !IsOnlyLevel(line, fields[..count], level)))
        {
            return default;
        }

        // Where the header's last fields are missing, the text in their place is already the message.
        int category = (origin + CategoryPosition) ?? -1;
        bool hasCategory = category >= 0 && category < count && IsCategory(line, fields[..count], category);
        int required = Math.Max(Math.Max(origin, level), hasCategory ? category : 0);
        bool isWhole = count > origin + LastPosition && (hasCategory || category < required)
            && SeparatorLength(line[fields[count - 1].Next..]) is not null;
        count = isWhole ? count : EndOfGroup(fields[..count], required);

        var header = new TextHeader
        {
            Format = TextFormat.Unmarked,
            Time = MaxTimeIndex is null ? [] : line[fields[origin].Value],
            Level = LevelPosition is null ? null : fields[level].LevelIn(line),
            LevelName = LevelPosition is null ? [] : line[fields[level].Value],
            Category = hasCategory ? line[fields[category].Value] : [],
            IsPipeDelimited = Delimiter == '|' || Separator is [(byte)'|'],
            Message = MessageIn(line[fields[count - 1].Next..]),
        };
        for (int index = 0; index < count; index++)
        {
            bool isKnown = index == level || (index == origin && MaxTimeIndex is not null)
                || (index == category && hasCategory);
            header = isKnown ? header : header.WithExtra(line[fields[index].Whole]);
        }

        return header;
    }

    /// <summary>Whether a line has a time where a header does, and so is one even if it does not fit.</summary>
    public bool HasTimeInPlace(ReadOnlySpan<byte> line)
    {
        // The punctuation tells a header from a message's line such as "Date: 2026-12-21 12:00:01".
        Span<HeaderField> fields = stackalloc HeaderField[FieldScanner.MaxFields];
        int origin = MaxTimeIndex is null ? -1 : Scan(line, fields, out _);
        return origin == 0 || (origin > 0 && fields[origin].PunctuationBeforeIn(line) == PunctuationBeforeTime);
    }

    // If a field is missing, the real level comes earlier, and the word in the level's place is the message's.
    private static bool IsOnlyLevel(ReadOnlySpan<byte> line, ReadOnlySpan<HeaderField> fields, int level)
    {
        foreach (HeaderField earlier in fields[..level])
        {
            if (earlier.LevelIn(line) is not null)
            {
                return false;
            }
        }

        return fields[level].LevelIn(line) is not null;
    }

    private static int EndOfGroup(ReadOnlySpan<HeaderField> fields, int index)
    {
        while (index + 1 < fields.Length && fields[index].IsInOpenGroup)
        {
            index++;
        }

        return index + 1;
    }

    /// <summary>Reads the header's fields, and returns the index that positions count from, or -1.</summary>
    private int Scan(ReadOnlySpan<byte> line, Span<HeaderField> fields, out int count)
    {
        var scanner = new FieldScanner(line, Delimiter);
        int origin = MaxTimeIndex is null ? 0 : -1;
        count = 0;
        bool needsMore = !FieldScanner.IsIndented(line);
        while (needsMore && count < fields.Length && scanner.TryRead(out HeaderField field))
        {
            origin = origin < 0 && field.IsTime ? count : origin;
            fields[count++] = field;
            needsMore = origin < 0 ? count <= MaxTimeIndex : count <= origin + LastPosition || field.IsInOpenGroup;
        }

        return origin;
    }

    // A word that only a space separates from the message may be the message's first word, unless it is a dotted name.
    private bool IsCategory(ReadOnlySpan<byte> line, ReadOnlySpan<HeaderField> fields, int index)
    {
        HeaderField field = fields[index];
        if (field.IsEnclosed || CategoryPosition < Math.Max(0, LevelPosition ?? 0))
        {
            return true;
        }

        ReadOnlySpan<byte> name = line[field.Value];
        bool endsWord = line[field.Next..] is [] or [(byte)' ' or (byte)'\t' or (byte)'[', ..];
        return Separator is []
            ? CategoryWords.IsTypeName(name) && endsWord
            : CategoryWords.IsName(name) && SeparatorLength(line[fields[^1].Next..]) is not null;
    }

    private int? SeparatorLength(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> rest = text;
        foreach (byte punctuation in Separator)
        {
            rest = rest.TrimStart(" \t"u8);
            if (rest.IsEmpty || rest[0] != punctuation)
            {
                return null;
            }

            rest = rest[1..];
        }

        // A dash that touches the message is a minus sign.
        bool isSign = Separator is [.., (byte)'-'] && Delimiter != '-' && rest is [not (byte)' ', ..];
        return isSign ? null : text.Length - rest.Length;
    }

    // Padding is removed, but the indent of a stack frame behind a repeated header is kept.
    private ReadOnlySpan<byte> MessageIn(ReadOnlySpan<byte> rest)
    {
        int separator = Math.Max(SeparatorLength(rest) ?? 0, rest.StartsWith(": "u8) ? 1 : 0);
        rest = Utf8Text.AfterSpace(rest[separator..]);
        bool isFrame = rest is [(byte)' ', ..] && StackTraceText.Continues(Encoding.UTF8.GetString(rest));
        return isFrame ? rest : rest.TrimStart(" \t"u8);
    }
}
