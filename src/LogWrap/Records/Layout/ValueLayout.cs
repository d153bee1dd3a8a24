using LogWrap.Reading;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// Lays out a line that contains values in braces or brackets, such as JSON. A value stays on one row if it fits.
/// Otherwise each member gets its own row and is laid out by the same rule. The exception is a
/// <see cref="ValueKind.LooseList"/>, whose members fill each row. Only whitespace changes.
/// </summary>
internal ref struct ValueLayout<TRows>(
    ReadOnlySpan<char> text, int width, RowOptions options, bool isAscii, ref TRows rows)
    where TRows : struct, IRowSink
{
    private const int IndentStep = 2;
    private const int MaxShortScalarLength = 20;

    // Values nested more deeply wrap as ordinary text. This limits both recursion and how often the text is scanned.
    private const int MaxDepth = 16;
    private const int MinWidth = 12;

    private readonly ReadOnlySpan<char> _text = text;
    private readonly ref TRows _rows = ref rows;
    private ValueScanner _scanner = new(text);

    // The range of the loose list's member in which the previous row ended.
    private int _memberStart;
    private int _memberEnd;

    /// <summary>
    /// Lays out the line from <paramref name="start"/> to the end of the text, or returns false if it has no value to
    /// expand. The part of the header before <paramref name="labelEnd"/> is never left alone on a row.
    /// </summary>
    public bool TryLayOut(int start, int messageStart, int labelEnd, int indent, int hangingIndent)
    {
        if (FirstValue(messageStart, _text.Length, hangingIndent, depth: 0) is not BracketedValue value)
        {
            return false;
        }

        var line = new LineOrMember(start, _text.Length, messageStart, labelEnd);
        WrapLineOrMember(line, value, indent, hangingIndent, depth: 0);
        return true;
    }

    /// <summary>Returns the first value in a range, or null if there is no value or no room to expand it.</summary>
    private BracketedValue? FirstValue(int start, int end, int indent, int depth)
    {
        bool canExpand = depth < MaxDepth && width - indent - 2 * IndentStep >= Math.Max(MinWidth, width / 4);
        return canExpand && _scanner.TryFind(start, end, out BracketedValue value) ? value : null;
    }

    /// <summary>Wraps a line or a member as ordinary text, but expands any value that a break would split.</summary>
    private void WrapLineOrMember(LineOrMember part, BracketedValue? first, int indent, int hangingIndent, int depth)
    {
        (int start, int end, int messageStart, int labelEnd) = part;
        var breaker = new RowBreaker(_text[..end], width, options, isAscii);
        var ranges = new UrlOrLocationFinder(start);
        int margin = depth == 0 ? hangingIndent : indent;
        BracketedValue value = first.GetValueOrDefault();
        bool hasValue = first.HasValue;
        while (start < end)
        {
            (LineFit line, int lineIndent) = breaker.Fit(start, indent, hangingIndent, labelEnd, ref ranges);
            while (hasValue && EndOf(value, end) <= line.Next)
            {
                hasValue = _scanner.TryFind(value.Close + 1, end, out value);
            }

            if (hasValue && value.Kind == ValueKind.LooseList)
            {
                line = BreakBetweenMembers(line, value, labelEnd, hangingIndent);
            }
            else if (hasValue && value.Open >= start)
            {
                // A value that started on an earlier row is excluded, because that row chose not to expand it.
                int nameStart = NameStart(value, Math.Max(start, messageStart));
                bool opensOnRow = Fits(start, value.Open + 1, indent);
                bool isBetterBelow = !opensOnRow || (depth == 0 && Fits(nameStart, EndOf(value, end), hangingIndent));
                if (isBetterBelow && nameStart < line.End && MayBreakBefore(nameStart, start, labelEnd))
                {
                    line = Slice(start, nameStart);
                }
                else if (opensOnRow && (nameStart < line.End || !isBetterBelow))
                {
                    Add(Slice(start, value.Open + 1), indent);
                    AddMembers(value, margin + IndentStep, depth + 1);
                    (start, indent) = (value.Close, margin);
                    hasValue = _scanner.TryFind(value.Close + 1, end, out value);
                    continue;
                }
            }

            Add(line, options.AvoidColumnZero(wanted: indent, fitted: lineIndent));
            (start, indent) = (line.Next, hangingIndent);
        }
    }

    /// <summary>Moves a break in a loose list back to its member's start, if the member fits the next row.</summary>
    private LineFit BreakBetweenMembers(LineFit line, BracketedValue list, int labelEnd, int hangingIndent)
    {
        if (line.End <= list.Open)
        {
            return line;
        }

        if (_memberEnd <= list.Open)
        {
            _memberStart = WordStart(Math.Min(line.Start, list.Open), list.Open);
            _memberEnd = _scanner.MemberEnd(list.Open, list) + 1;
        }

        while (_memberEnd <= Math.Min(line.End, list.Close))
        {
            _memberStart = SkipSpaces(_memberEnd);
            _memberEnd = _scanner.MemberEnd(_memberStart, list) + 1;
        }

        bool isSplit = _memberStart < line.End && MayBreakBefore(_memberStart, line.Start, labelEnd);
        return isSplit && Fits(_memberStart, _memberEnd, hangingIndent) ? Slice(line.Start, _memberStart) : line;
    }

    private void AddMembers(BracketedValue value, int indent, int depth)
    {
        bool fillsRows = IsListOfShortScalars(value, width - indent);
        int start = SkipSpaces(value.Open + 1);
        while (start < value.Close)
        {
            int end = MemberEnd(start, value);
            while (fillsRows && end < value.Close && Fits(start, MemberEnd(end, value), indent))
            {
                end = MemberEnd(end, value);
            }

            BracketedValue? inner = FirstValue(start, end, indent, depth);
            WrapLineOrMember(new LineOrMember(start, end, start, start), inner, indent, indent + IndentStep, depth);
            start = SkipSpaces(end);
        }
    }

    private bool IsListOfShortScalars(BracketedValue value, int room)
    {
        int maxLength = Math.Min(MaxShortScalarLength, room / 2);
        int start = value.Open + 1;
        bool isShort = _text[value.Open] == '[' && !value.HasNestedValues;
        while (isShort && start < value.Close)
        {
            int end = MemberEnd(start, value);
            isShort = _text[start..end].Trim().Length <= maxLength;
            start = end;
        }

        return isShort;
    }

    /// <summary>Returns the start of the word that opens the value, or of a type name just before that word.</summary>
    private readonly int NameStart(BracketedValue value, int rowStart)
    {
        // A value this far ahead cannot be on the row. Returning early avoids searching the same text for every row.
        if (value.Open - rowStart > 8L * width)
        {
            return value.Open;
        }

        int word = WordStart(rowStart, value.Open);
        bool mayHaveType = word == value.Open && word > rowStart && _text[word] == '{' && value.Kind != ValueKind.Json;
        int type = mayHaveType ? WordStart(rowStart, word - 1) : word;
        return char.IsUpper(_text[type]) && char.IsLetterOrDigit(_text[Math.Max(type, word - 2)]) ? type : word;
    }

    private readonly bool MayBreakBefore(int index, int rowStart, int labelEnd) =>
        !_text[Math.Min(index, Math.Max(rowStart, labelEnd))..index].IsWhiteSpace();

    // The length check avoids measuring a slice that is far too long to fit.
    private readonly bool Fits(int start, int end, int indent) =>
        end - start <= 4L * width && Slice(start, end).Width <= width - indent;

    /// <summary>Returns the index after the member's comma, or the index of the closing bracket.</summary>
    private int MemberEnd(int start, BracketedValue value) =>
        Math.Min(_scanner.MemberEnd(start, value) + 1, value.Close);

    /// <summary>Returns the index after the closing bracket and any punctuation mark that follows it.</summary>
    private readonly int EndOf(BracketedValue value, int end)
    {
        int after = Math.Min(value.Close + 1, end);
        return _text[after..end] is [',' or '.' or ';' or ':', ..] ? after + 1 : after;
    }

    private readonly int WordStart(int from, int index) => from + _text[from..index].LastIndexOfAny(' ', '\t') + 1;

    private readonly int SkipSpaces(int index) => _text.Length - _text[index..].TrimStart(" \t").Length;

    private readonly LineFit Slice(int start, int next)
    {
        ReadOnlySpan<char> shown = _text[start..next].TrimEnd(" \t");
        return new LineFit(start, start + shown.Length, Cells.Count(shown), next);
    }

    private readonly void Add(LineFit line, int indent) => _rows.Add(new Row(line, indent));

    /// <summary>A line or a member to wrap. Values are only looked for from <c>MessageStart</c> onwards.</summary>
    private readonly record struct LineOrMember(int Start, int End, int MessageStart, int LabelEnd);
}
