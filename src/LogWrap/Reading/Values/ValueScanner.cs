using LogWrap.Buffers;

namespace LogWrap.Reading;

/// <summary>Finds the values in braces and brackets on one line, and their members.</summary>
internal ref struct ValueScanner(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = text;
    private LiteralScanner _literals = new(text);

    /// <summary>Finds the first value at or after the index. The search stops at an unbalanced bracket.</summary>
    public bool TryFind(int index, int end, out BracketedValue value)
    {
        for (; index < end; index = _literals.OpeningAfter(index, end))
        {
            ValueKind kind = KindAt(index, end);
            if (kind == ValueKind.Prose && _text[index] != '[')
            {
                continue;
            }

            if (!TryRead(kind, index, end, out value))
            {
                return false;
            }

            if (value.Kind != ValueKind.Prose)
            {
                return true;
            }

            index = value.Close;
        }

        value = default;
        return false;
    }

    /// <summary>Returns the index of the comma or closing bracket that ends the member at the index.</summary>
    public int MemberEnd(int index, BracketedValue value)
    {
        if (value.Kind == ValueKind.Record)
        {
            return RecordMemberEnd(index, value.Close);
        }

        // In a loose list, a comma at any depth separates members, so brackets do not change the depth.
        int step = value.Kind == ValueKind.LooseList ? 0 : 1;
        int depth = 0;
        int parentheses = 0;
        for (; index < value.Close; index = _literals.After(index, value.Close, value.Kind == ValueKind.Json))
        {
            char c = _text[index];
            if (c == ',' && depth == 0 && parentheses == 0)
            {
                return index;
            }

            depth += _literals.OpensBracket(index, value.Close) ? step : c is '}' or ']' ? -step : 0;
            parentheses = depth > 0 ? parentheses : Math.Max(0, parentheses + (c == '(' ? 1 : c == ')' ? -1 : 0));
        }

        return value.Close;
    }

    private readonly int RecordMemberEnd(int index, int close)
    {
        for (int depth = 0; index < close; index++)
        {
            char c = _text[index];
            if (c == ',' && depth == 0 && ValueClassifier.StartsRecordMember(_text[(index + 1)..close]))
            {
                return index;
            }

            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        }

        return close;
    }

    private readonly ValueKind KindAt(int index, int end)
    {
        if (_text[index] != '[')
        {
            return _text[index] == '{' ? ValueClassifier.OfBraces(_text[index..end]) : ValueKind.Prose;
        }

        // Square brackets after a name hold an index or type arguments, and square brackets after "<!" start CDATA.
        char before = index > 0 ? _text[index - 1] : ' ';
        return char.IsLetterOrDigit(before) || before is ']' or '>' or '!' ? ValueKind.Prose
            : ValueClassifier.IsJsonArray(_text[index..end]) ? ValueKind.Json
            : ValueKind.LooseList;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryRead(ValueKind kind, int open, int end, out BracketedValue value)
    {
        if (kind == ValueKind.Record)
        {
            int length = _literals.RecordLength(open, end);
            value = new BracketedValue(kind, open, open + length - 1, HasNestedValues: false);
            return length > 0;
        }

        bool isJson = kind == ValueKind.Json;
        bool hasComma = false;
        var brackets = new OpenBracketStack();
        value = new BracketedValue(kind, open, end, HasNestedValues: false);
        for (int index = open; index < end; index = _literals.After(index, end, isJson))
        {
            char c = _text[index];
            hasComma |= c == ',';
            value = index > open && c is '{' or '[' ? WithNestedValueAt(index, end, value) : value;
            if (_literals.OpensBracket(index, end))
            {
                brackets.Open(c);
            }
            else if (c is '}' or ']' && !brackets.TryClose(c))
            {
                return false;
            }
            else if (brackets.Depth == 0)
            {
                value = value with { Close = index };
                break;
            }
        }

        // Square brackets with no comma and no nested value, such as "[retrying]", are only a remark in prose.
        bool isRemark = _text[open] == '[' && !hasComma && !value.HasNestedValues;
        value = isRemark ? value with { Kind = ValueKind.Prose } : value;
        return brackets.Depth == 0 || (isJson && !isRemark && end == _text.Length && !IsInterval(_text[open..]));
    }

    // An interval such as "[0, 100), but ..." would otherwise look like a truncated list of numbers.
    private static bool IsInterval(ReadOnlySpan<char> text) => text.Before(text.IndexOfAny('"', '{')).Contains(')');

    private readonly BracketedValue WithNestedValueAt(int index, int end, BracketedValue value)
    {
        bool holdsObject = value.Kind == ValueKind.LooseList && _text[index] == '{'
            && ValueClassifier.OfBraces(_text[index..end]) != ValueKind.Prose;
        return value with { Kind = holdsObject ? ValueKind.Structure : value.Kind, HasNestedValues = true };
    }

    private struct OpenBracketStack
    {
        // A stack with a bit for each open bracket: 1 for a brace. Past a depth of 64, brackets are only counted.
        private ulong _braces;

        public int Depth { get; private set; }

        public void Open(char bracket) => _braces = Depth++ < 64 ? _braces << 1 | (bracket == '{' ? 1UL : 0) : _braces;

        public bool TryClose(char bracket)
        {
            if (--Depth >= 64)
            {
                return true;
            }

            bool isBrace = (_braces & 1) == 1;
            _braces >>= 1;
            return isBrace == (bracket == '}');
        }
    }
}
