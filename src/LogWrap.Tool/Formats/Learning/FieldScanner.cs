using System.Buffers;
using LogWrap.Buffers;

namespace LogWrap.Tool.Formats;

/// <summary>Splits the start of a line into fields, without deciding what they mean. A time is one field.</summary>
/// <param name="line">The line.</param>
/// <param name="delimiter">The character that ends every field, or 0 if the fields are words and brackets.</param>
internal ref struct FieldScanner(ReadOnlySpan<byte> line, byte delimiter)
{
    public const int MaxFields = 12;

    private const int MaxFieldLength = 200;

    private static readonly SearchValues<byte> WordEnds = SearchValues.Create(" \t|:,;[]()<>"u8);

    private readonly ReadOnlySpan<byte> _line = line;
    private int _index;

    // The index of the bracket that closes the open group of fields, or 0 if no group is open.
    private int _groupEnd;

    private readonly int Limit => _groupEnd > 0 ? _groupEnd : _line.Length;

    /// <summary>Whether a line is indented. Some layouts, such as Umbraco's, put one space before the time.</summary>
    public static bool IsIndented(ReadOnlySpan<byte> line) =>
        line is [(byte)' ' or (byte)'\t', ..] && !TimeScanner.StartsLike(line, " 0000-"u8);

    public static HeaderField[] FieldsOf(ReadOnlySpan<byte> line, byte delimiter)
    {
        List<HeaderField> fields = [];
        var scanner = new FieldScanner(line, delimiter);
        while (fields.Count < MaxFields && scanner.TryRead(out HeaderField field))
        {
            fields.Add(field);
        }

        return [.. fields];
    }

    public bool TryRead(out HeaderField field) => delimiter == 0 ? TryReadWord(out field) : TryReadDelimited(out field);

    /// <summary>Returns the length of a leading time with seconds, including any weekday and year, or 0.</summary>
    private static int TimeLength(ReadOnlySpan<byte> text)
    {
        bool hasWeekday = TimeScanner.StartsLike(text, "aaa "u8)
            && "Mon Tue Wed Thu Fri Sat Sun "u8.IndexOf(text[.."Mon ".Length]) >= 0;
        int start = hasWeekday ? "Mon ".Length : 0;
        int end = start + TimeScanner.TimestampLength(text[start..]);
        end += hasWeekday && TimeScanner.StartsLike(text[end..], " 0000"u8) ? " 2026".Length : 0;
        bool endsWord = end == text.Length || !char.IsAsciiLetterOrDigit((char)text[end]);
        return endsWord && text[..end].Count((byte)':') >= 2 ? end : 0;
    }

    private bool TryReadDelimited(out HeaderField field)
    {
        // A time may have the delimiter inside it.
        int start = _line.Length - _line[_index..].TrimStart(" [("u8).Length;
        int timeEnd = start + TimeLength(_line[start..]);
        int length = _line[timeEnd..Math.Min(_line.Length, timeEnd + MaxFieldLength)].IndexOf(delimiter);
        if (length < 0)
        {
            field = default;
            return false;
        }

        Range whole = Trim(_index, timeEnd + length);
        (int first, int end) = (whole.Start.Value, whole.End.Value);
        bool hasBrackets = first < end && BracketEnd(first) == end - 1;
        Range value = hasBrackets ? Trim(first + 1, end - 1) : whole;
        bool isTime = timeEnd > start && value.Equals(start..timeEnd);
        field = new HeaderField(whole, value, end) { IsTime = isTime, IsEnclosed = true };
        _index = timeEnd + length + 1;
        return true;
    }

    private bool TryReadWord(out HeaderField field)
    {
        SkipSeparators();
        int start = _index;
        int close = start < Limit ? BracketEnd(start) : -1;
        if (close >= 0 && _groupEnd == 0 && IsGroup(start, close))
        {
            (_index, _groupEnd) = (start + 1, close);
            return TryReadWord(out field);
        }

        Range value = close >= 0 ? Trim(start + 1, close) : start..Limit;
        int time = TimeLength(_line[value]);
        int end = close >= 0 ? close + 1 : start + (time > 0 ? time : WordLength(_line[value]));
        value = close >= 0 ? value : start..end;
        bool isEnclosed = close >= 0 || _groupEnd > 0;

        _index = end;
        if (_groupEnd > 0 && !_line[end.._groupEnd].ContainsAnyExcept(" |:-"u8))
        {
            (_index, _groupEnd) = (_groupEnd + 1, 0);
        }

        field = new HeaderField(start..end, value, _index)
        {
            IsTime = time > 0 && time == _line[value].Length,
            IsEnclosed = isEnclosed,
            IsInOpenGroup = _groupEnd > 0,
        };
        return end > start;
    }

    // A bracket is split only if it has a time or a level among other fields. A thread's name may have spaces too.
    private readonly bool IsGroup(int open, int close)
    {
        FieldScanner inside = this;
        (inside._index, inside._groupEnd) = (open + 1, close);
        bool hasTimeOrLevel = false;
        int count = 0;
        for (; inside._groupEnd > 0 && inside.TryReadWord(out HeaderField field); count++)
        {
            hasTimeOrLevel |= field.IsTime || (_line[field.Value].Length > 1 && field.LevelIn(_line) is not null);
        }

        return hasTimeOrLevel && count > 1;
    }

    private void SkipSeparators()
    {
        while (_index < Limit && IsSeparator(_line[_index..Limit]))
        {
            _index++;
        }
    }

    // A comma with no space after it separates fields only inside brackets, so that CSV is not split into words.
    private readonly bool IsSeparator(ReadOnlySpan<byte> text) => (char)text[0] switch
    {
        ' ' or '\t' or '|' or ':' or '>' => true,
        ',' or ';' or '-' or '=' => _groupEnd > 0 || text is [_, (byte)' ' or (byte)'>', ..],
        '/' => _groupEnd > 0,
        _ => false,
    };

    private readonly int WordLength(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> word = text.Before(text.IndexOfAny(WordEnds));
        word = _groupEnd > 0 ? word.Before(word.IndexOf((byte)'/')) : word;

        // A request id such as 0HN4:00000001 continues past its colon.
        ReadOnlySpan<byte> rest = text[word.Length..];
        bool continues = TimeScanner.StartsLike(rest, ":0"u8) && word.ContainsAnyInRange((byte)'0', (byte)'9')
            && TimeLength(rest[1..]) == 0;
        return word.Length + (continues ? 1 + rest[1..].Before(rest[1..].IndexOfAny(WordEnds)).Length : 0);
    }

    /// <summary>Returns the index of the bracket that closes a bracket at an index, or -1.</summary>
    private readonly int BracketEnd(int open)
    {
        (byte opener, byte closer) = (_line[open], HeaderScanner.CloserOf(_line[open..]));
        int limit = closer == 0 ? 0 : Math.Min(Limit, open + MaxFieldLength);

        // A date and its time may have brackets of their own, as in "[2026-12-21] [12:00:01]".
        int index = closer == 0 ? 0 : open + 1 + TimeLength(_line[(open + 1)..]);
        for (int depth = 1; index < limit; index++)
        {
            depth += _line[index] == opener ? 1 : _line[index] == closer ? -1 : 0;
            if (depth == 0)
            {
                return index;
            }
        }

        return -1;
    }

    private readonly Range Trim(int start, int end)
    {
        start = end - _line[start..end].TrimStart((byte)' ').Length;
        return start..(start + _line[start..end].TrimEnd((byte)' ').Length);
    }
}
