using System.Buffers;
using System.Text;
using LogWrap.Buffers;

namespace LogWrap.Tool.Formats;

/// <summary>
/// Finds the layout that a sample of lines agrees on. One line cannot say whether <c>Error</c> is a level, but a
/// position where nearly all lines have a level is the level's.
/// </summary>
internal sealed class LayoutVote
{
    public const int MinLines = 3;

    private const int MaxDistance = 8;
    private const int MaxOtherFields = 3;

    private static readonly SearchValues<byte> DigitsAndDot = SearchValues.Create("0123456789."u8);
    private static readonly SearchValues<byte> SeparatorBytes = SearchValues.Create(" \t|:,;-=>"u8);
    private static readonly byte[] Delimiters = [0, (byte)'|', (byte)'\t', (byte)'-', (byte)';', (byte)','];

    private readonly byte _delimiter;
    private readonly bool _isTimed;
    private readonly SplitLine[] _lines;

    private LayoutVote(byte delimiter, bool isTimed, SplitLine[] lines) =>
        (_delimiter, _isTimed, _lines) = (delimiter, isTimed, lines);

    /// <summary>Returns every layout that the lines agree on, with the more usual kinds first.</summary>
    public static IEnumerable<LearnedLayout> LayoutsOf(byte[][] lines)
    {
        foreach (byte delimiter in Delimiters.Where(c => c == 0 || lines.Any(line => line.Contains(c))))
        {
            SplitLine[] all = [.. lines.Select(line => new SplitLine(line, FieldScanner.FieldsOf(line, delimiter), 0))];
            SplitLine[] timed = [.. all
                .Select(line => line with { Origin = Array.FindIndex(line.Fields, field => field.IsTime) })
                .Where(line => line.Origin >= 0)];

            // Messages of several lines may outnumber the headers, but a document that quotes a log is no log.
            bool hasTimes = timed.Length >= MinLines && 5 * timed.Length >= all.Length;
            LearnedLayout? withTime = hasTimes ? new LayoutVote(delimiter, isTimed: true, timed).Decide() : null;
            LearnedLayout? layout = withTime?.LevelPosition is not null
                ? withTime
                : new LayoutVote(delimiter, isTimed: false, all).Decide() ?? withTime;

            // A table's first row names its columns, and so does not fit.
            bool mayBeTable = delimiter is (byte)',' or (byte)';' || lines[0].Contains((byte)'\t');
            if (layout is not null && (!mayBeTable || layout.Read(lines[0]).Format != TextFormat.None))
            {
                yield return layout;
            }
        }
    }

    private LearnedLayout? Decide()
    {
        int? level = FindLevel();
        bool startsWithTime = _isTimed && _delimiter == 0 && NearlyAll(line => line.Origin == 0
            && line.TextAfter(0) is [] or [(byte)' ' or (byte)'\t' or (byte)'|' or (byte)':', ..]);
        if (level is null && !startsWithTime)
        {
            return null;
        }

        int last = Math.Max(0, level ?? 0);
        int? category = FindCategory(level, last);
        last = FindLast(Math.Max(last, category ?? 0));

        // A field before the time may have a varying number of words, as a thread's name does.
        int timeIndex = _lines.Select(line => line.Origin).Order().ElementAt(_lines.Length * 4 / 5);
        return new LearnedLayout
        {
            Delimiter = _delimiter,
            MaxTimeIndex = !_isTimed ? null : timeIndex == 0 ? 0 : timeIndex + MaxOtherFields,
            PunctuationBeforeTime = _lines.GroupBy(line => line.At(0)?.PunctuationBeforeIn(line.Text) ?? 0)
                .MaxBy(lines => lines.Count())!.Key,
            LevelPosition = level,
            CategoryPosition = category,
            LastPosition = last,
            Separator = SeparatorAfter(last),
        };
    }

    private int? FindLevel()
    {
        int position = Enumerable.Range(-MaxDistance, 2 * MaxDistance + 1)
            .MaxBy(position => _lines.Count(line => line.LevelAt(position) is not null));
        if (!NearlyAll(line => line.LevelAt(position) is not null))
        {
            return null;
        }

        // A sentence may have a time in it, or a level's name. A header has few plain words between the two.
        int plainWords = Enumerable.Range(Math.Min(0, position), Math.Abs(position))
            .Count(other => other != position && NearlyAll(line => line.HasPlainWordAt(other)));
        bool isLevel = _isTimed ? IsLevelBesideTime(position) : IsLevelWithoutTime(position);
        return isLevel && plainWords <= 1 ? position : null;
    }

    // Every message may start like "Error reading x", but not with a short form such as Info.
    private bool IsLevelBesideTime(int position)
    {
        bool isMarked = SeparatorAfter(position) is not []
            || NearlyAll(line => line.At(position)?.IsEnclosed == true || line.IsUpperCaseAt(position));
        bool hasShortForm = _lines.Any(line => line.LevelAt(position) is not null && line.ValueAt(position).Length < 5);
        bool hasSeveralLevels = _lines.Select(line => line.LevelAt(position)).Distinct().Skip(1).Any();
        return isMarked || hasShortForm || (hasSeveralLevels && !NearlyAll(line => line.StartsSentenceAt(position)));
    }

    // With no time, a list of the levels in a document or in source code would agree as well as a log does.
    private bool IsLevelWithoutTime(int position)
    {
        bool isList = NearlyAll(line => line.Text[0] is (byte)'-' or (byte)'*' or (byte)'#' or (byte)'|');
        bool isAssignment = SeparatorAfter(position).Contains((byte)'=');
        bool isLabel = position == 0 && SeparatorAfter(position) is [(byte)':']
            && NearlyAll(line => char.IsAsciiLetterLower((char)line.Text[0]));
        bool isMarked = isLabel || NearlyAll(line => line.ValueAt(position).Length > 1
            && (line.IsUpperCaseAt(position) || (_delimiter == 0 && line.At(position)?.IsEnclosed == true)));
        return isMarked && !isList && !isAssignment;
    }

    private int? FindCategory(int? level, int last)
    {
        (int? best, int bestScore) = (null, 0);
        for (int position = -MaxDistance; position <= last + 1 + MaxOtherFields; position++)
        {
            int score = _lines.Sum(line => CategoryScore(line.ValueAt(position)));
            if (score > bestScore && position != level && AreHeaderFields(last + 1, position)
                && IsCategory(position, isBeforeMessage: position > last))
            {
                (best, bestScore) = (position, score);
            }
        }

        return best;

        static int CategoryScore(ReadOnlySpan<byte> word) =>
            CategoryWords.IsTypeName(word) ? 2 : CategoryWords.IsDotted(word) ? 1 : 0;
    }

    // Where punctuation ends the field, many loggers may have plain names such as Program, or names in lower case.
    private bool IsCategory(int position, bool isBeforeMessage)
    {
        bool isEnded = !isBeforeMessage || SeparatorAfter(FindLast(position)) is not []
            || NearlyAll(line => line.At(position)?.IsEnclosed == true);
        if (!isEnded)
        {
            bool isInSentence = NearlyAll(line => line.HasPlainWordAt(position - 1)
                && line.LevelAt(position - 1) is null && line.HasPlainWordAt(position + 1));
            return !isInSentence && NearlyAll(line => CategoryWords.IsName(line.ValueAt(position)))
                && 3 * _lines.Count(line => CategoryWords.IsTypeName(line.ValueAt(position))) >= 2 * _lines.Length;
        }

        return 3 * _lines.Count(line => CategoryWords.IsDotted(line.ValueAt(position))) >= _lines.Length
            && NearlyAll(line => line.At(position)?.IsEnclosed == true || CategoryWords.IsName(line.ValueAt(position)));
    }

    /// <summary>Whether the fields in a range look like ids or names, and not like the start of a sentence.</summary>
    private bool AreHeaderFields(int start, int end) =>
        Enumerable.Range(start, Math.Max(0, end - start)).All(position => NearlyAll(line =>
            line.At(position)?.IsEnclosed == true
            || line.ValueAt(position) is [not (>= (byte)'A' and <= (byte)'Z'), ..]
            || line.ValueAt(position).ContainsAny(DigitsAndDot)));

    // More fields may come before the punctuation that ends the header, as in log4net's "Cart [context] - message".
    private int FindLast(int last)
    {
        int found = last;
        for (int position = last + 1; _delimiter == 0 && position <= last + 2; position++)
        {
            if (!NearlyAll(line => line.At(position)?.IsEnclosed == true || line.HasNumberAt(position)))
            {
                break;
            }

            found = SeparatorAfter(position) is [] ? found : position;
        }

        return found;
    }

    /// <summary>Returns the longest punctuation that follows a position in nearly all lines.</summary>
    private byte[] SeparatorAfter(int position)
    {
        string[] separators = [.. _lines.Select(line => PunctuationOf(line.TextAfter(position)))];
        string longest = separators.Distinct()
            .SelectMany(separator => Enumerable.Range(1, separator.Length).Select(length => separator[..length]))
            .Where(start => IsNearlyAll(separators.Count(other => other.StartsWith(start, StringComparison.Ordinal))))
            .MaxBy(start => start.Length) ?? "";
        return Encoding.ASCII.GetBytes(longest);

        static string PunctuationOf(ReadOnlySpan<byte> text)
        {
            const int MaxLength = 2;
            text = text.Before(text.IndexOfAnyExcept(SeparatorBytes));
            return string.Concat(Encoding.ASCII.GetString(text).Where(c => !char.IsWhiteSpace(c)).Take(MaxLength));
        }
    }

    private bool NearlyAll(Func<SplitLine, bool> agrees) => IsNearlyAll(_lines.Count(agrees));

    private bool IsNearlyAll(int count) => count >= MinLines && 5 * count >= 4 * _lines.Length;

    /// <summary>A line of the sample. Positions count from the field at <paramref name="Origin"/>.</summary>
    private sealed record SplitLine(byte[] Text, HeaderField[] Fields, int Origin)
    {
        public HeaderField? At(int position) =>
            (uint)(Origin + position) < Fields.Length ? Fields[Origin + position] : null;

        public ReadOnlySpan<byte> ValueAt(int position) => Text.AsSpan(At(position)?.Value ?? ..0);

        public RecordLevel? LevelAt(int position) => At(position)?.LevelIn(Text);

        public bool IsUpperCaseAt(int position) => !ValueAt(position).ContainsAnyInRange((byte)'a', (byte)'z');

        /// <summary>Whether a field is a word in lower case that only a space follows, as in prose.</summary>
        public bool HasPlainWordAt(int position) => At(position) is { IsEnclosed: false }
            && !ValueAt(position).ContainsAnyExceptInRange((byte)'a', (byte)'z')
            && TextAfter(position) is [] or [(byte)' ', not ((byte)'|' or (byte)'-'), ..];

        public bool StartsSentenceAt(int position) =>
            ValueAt(position) is [>= (byte)'A' and <= (byte)'Z', ..] && HasPlainWordAt(position + 1);

        public bool HasNumberAt(int position) =>
            ValueAt(position) is [_, ..] value && !value.ContainsAnyExceptInRange((byte)'0', (byte)'9');

        /// <summary>Returns the text after a field, and after the rest of its group.</summary>
        public ReadOnlySpan<byte> TextAfter(int position) => At(position) is { IsInOpenGroup: true }
            ? TextAfter(position + 1)
            : Text.AsSpan(At(position)?.Next ?? Text.Length);
    }
}
