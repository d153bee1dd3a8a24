using LogWrap.Reading;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// Lays out one line that holds values in braces or brackets. A value stays on one row if it fits; otherwise its
/// members go one a row, each by the same rule, or fill the rows of a loose list. Only whitespace changes.
/// </summary>
internal ref struct ValueLayout<TRows>(
    ReadOnlySpan<char> text, int width, RowOptions rules, bool isAscii, ref TRows rows)
    where TRows : struct, IRowSink
{
    private const int Step = 2;
    private const int MaxShortScalarLength = 20;

    // Deeper values wrap as prose. This bounds both the stack and how often the text is read.
    private const int MaxDepth = 16;
    private const int MinWidth = 12;

    private readonly ReadOnlySpan<char> _text = text;
    private readonly ref TRows _rows = ref rows;
    private ValueScanner _scanner = new(text);

    // The member of a loose list that the last row ended in.
    private int _memberStart;
    private int _memberEnd;

    /// <summary>Lays the line out if it holds a value.</summary>
    /// <param name="start">Where the line starts. It ends with the text.</param>
    /// <param name="message">Where its message starts, after any header.</param>
    /// <param name="labelEnd">The end of as much of the header as may not stand alone.</param>
    /// <param name="indent">The indent of its first row.</param>
    /// <param name="hang">That of the others.</param>
    public bool TryLayOut(int start, int message, int labelEnd, int indent, int hang)
    {
        if (FirstValue(message, _text.Length, hang, depth: 0) is not BracketedValue value)
        {
            return false;
        }

        Flow(new Stretch(start, _text.Length, message, labelEnd), value, indent, hang, depth: 0);
        return true;
    }

    /// <summary>Gives null too where there is no room to expand one.</summary>
    private BracketedValue? FirstValue(int start, int end, int indent, int depth)
    {
        bool canExpand = depth < MaxDepth && width - indent - 2 * Step >= Math.Max(MinWidth, width / 4);
        return canExpand && _scanner.TryFind(start, end, out BracketedValue value) ? value : null;
    }

    /// <summary>Wraps a line or a member as prose, but for the values in it that a break would split.</summary>
    private void Flow(Stretch stretch, BracketedValue? first, int indent, int hang, int depth)
    {
        (int start, int end, int message, int labelEnd) = stretch;
        var breaks = new RowBreaker(_text[..end], width, rules, isAscii);
        var pieces = new UnbreakableRangeFinder(start);
        int margin = depth == 0 ? hang : indent;
        BracketedValue value = first.GetValueOrDefault();
        bool hasValue = first.HasValue;
        while (start < end)
        {
            (LineFit line, int lineIndent) = breaks.Fit(start, indent, hang, labelEnd, ref pieces);
            while (hasValue && EndOf(value, end) <= line.Next)
            {
                hasValue = _scanner.TryFind(value.Close + 1, end, out value);
            }

            if (hasValue && value.Kind == ValueKind.LooseList)
            {
                line = BreakBetweenMembers(line, value, labelEnd, hang);
            }
            else if (hasValue && value.Open >= start)
            {
                // A value that started on an earlier row was given up on there.
                int name = NameStart(value, Math.Max(start, message));
                bool opensOnRow = Fits(start, value.Open + 1, indent);
                bool isBetterBelow = !opensOnRow || (depth == 0 && Fits(name, EndOf(value, end), hang));
                if (isBetterBelow && name < line.End && MayBreakBefore(name, start, labelEnd))
                {
                    line = Slice(start, name);
                }
                else if (opensOnRow && (name < line.End || !isBetterBelow))
                {
                    Add(Slice(start, value.Open + 1), indent);
                    AddMembers(value, margin + Step, depth + 1);
                    (start, indent) = (value.Close, margin);
                    hasValue = _scanner.TryFind(value.Close + 1, end, out value);
                    continue;
                }
            }

            Add(line, rules.AvoidColumnZero(wanted: indent, fitted: lineIndent));
            (start, indent) = (line.Next, hang);
        }
    }

    /// <summary>Moves a break in a loose list to the start of the member, if the next row can hold that.</summary>
    private LineFit BreakBetweenMembers(LineFit line, BracketedValue list, int labelEnd, int hang)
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
        return isSplit && Fits(_memberStart, _memberEnd, hang) ? Slice(line.Start, _memberStart) : line;
    }

    private void AddMembers(BracketedValue value, int indent, int depth)
    {
        bool fillsRows = IsListOfShortScalars(value, width - indent);
        int start = SkipSpaces(value.Open + 1);
        while (start < value.Close)
        {
            int end = MemberEnd(start, value);
            while (fillsRows && end < value.Close && MemberEnd(end, value) is int next && Fits(start, next, indent))
            {
                end = next;
            }

            BracketedValue? inner = FirstValue(start, end, indent, depth);
            Flow(new Stretch(start, end, start, start), inner, indent, indent + Step, depth);
            start = SkipSpaces(end);
        }
    }

    private bool IsListOfShortScalars(BracketedValue value, int room)
    {
        int longest = Math.Min(MaxShortScalarLength, room / 2);
        int start = value.Open + 1;
        bool isShort = _text[value.Open] == '[' && !value.HasValues;
        while (isShort && start < value.Close)
        {
            int end = MemberEnd(start, value);
            isShort = _text[start..end].Trim().Length <= longest;
            start = end;
        }

        return isShort;
    }

    /// <summary>Where the value's word starts, or the type's name before it, which stays with it.</summary>
    private readonly int NameStart(BracketedValue value, int rowStart)
    {
        // What is further off than this is not on the row, and is not searched again for each.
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
        Math.Max(rowStart, labelEnd) is int first && index > first && !_text[first..index].IsWhiteSpace();

    // A huge slice is not measured.
    private readonly bool Fits(int start, int end, int indent) =>
        end - start <= 4L * width && Slice(start, end).Width <= width - indent;

    /// <summary>After the member's comma, or at the closing bracket.</summary>
    private int MemberEnd(int start, BracketedValue value) =>
        Math.Min(_scanner.MemberEnd(start, value) + 1, value.Close);

    /// <summary>After the closing bracket, and any stop or comma that follows it.</summary>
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

    /// <summary>A line or a member, with where its values may start, and a label that may not stand alone.</summary>
    private readonly record struct Stretch(int Start, int End, int Message, int LabelEnd);
}
