using System.Buffers;

namespace LogWrap.Reading;

/// <summary>
/// Reads the values in braces and brackets on one line: JSON, a Serilog structure or a C# record. Brackets inside
/// quotes and URLs are text.
/// </summary>
internal ref struct ValueScanner(ReadOnlySpan<char> text)
{
    private static readonly SearchValues<char> AfterUrl = SearchValues.Create(" \t\"'[]{}");
    private static readonly SearchValues<char> InNumber = SearchValues.Create("0123456789+-.eE");

    private readonly ReadOnlySpan<char> _text = text;

    // Where a search for a closing quote last failed, so that a line of open ones is not searched again for each.
    private int _noQuoteFrom = int.MaxValue;
    private int _noApostropheFrom = int.MaxValue;

    /// <summary>
    /// Finds the first value from <paramref name="index"/> on. Nothing after an unbalanced bracket is one.
    /// </summary>
    public bool TryFind(int index, int end, out BracketedValue value)
    {
        for (; index < end; index = After(index, end))
        {
            if (_text[index] is not ('{' or '['))
            {
                continue;
            }

            if (!TryRead(index, end, out value))
            {
                return false;
            }

            // Brackets that follow a name are an index or type arguments, and those with no members are an aside.
            bool followsName = index > 0 && (char.IsLetterOrDigit(_text[index - 1]) || _text[index - 1] is ']' or '>');
            bool isList = _text[index] == '[' && !followsName && (value.HasComma || value.HasValues);
            if (isList || (_text[index] == '{' && !_text[(index + 1)..value.Close].IsWhiteSpace()))
            {
                value = value with { IsLoose = isList && !StartsWithValue(_text[index..(value.Close + 1)]) };
                return true;
            }

            index = value.Close;
        }

        value = default;
        return false;
    }

    /// <summary>The comma that ends the member at <paramref name="index"/>, or <paramref name="close"/>.</summary>
    public int MemberEnd(int index, int close)
    {
        int depth = 0;
        int parentheses = 0;
        for (; index < close; index = After(index, close))
        {
            char c = _text[index];
            if (c == ',' && depth == 0 && parentheses == 0)
            {
                return index;
            }

            depth += c is '{' or '[' ? 1 : c is '}' or ']' ? -1 : 0;
            parentheses = depth > 0 ? parentheses : Math.Max(0, parentheses + (c == '(' ? 1 : c == ')' ? -1 : 0));
        }

        return close;
    }

    /// <summary>After the next comma between two members, at any depth, or after <paramref name="close"/>.</summary>
    public int NextMemberStart(int index, int close)
    {
        for (int parentheses = 0; index < close && (_text[index] != ',' || parentheses > 0);)
        {
            parentheses = Math.Max(0, parentheses + (_text[index] == '(' ? 1 : _text[index] == ')' ? -1 : 0));
            index = After(index, close);
        }

        return index + 1;
    }

    /// <summary>Whether a list's first member is one of JSON's values, or an object with its type's name.</summary>
    private static bool StartsWithValue(ReadOnlySpan<char> list)
    {
        ReadOnlySpan<char> rest = list.TrimStart("[ ");
        int end = rest.IndexOfAny(" ,]");
        ReadOnlySpan<char> word = rest[..end];
        bool isScalar = word is "true" or "false" or "null" || !word.ContainsAnyExcept(InNumber);
        bool isObject = rest[0] == '{' || rest[end..] is [' ', '{', ..];
        return rest[0] == '"' || isObject || (isScalar && rest[end..].TrimStart(' ')[0] is ',' or ']');
    }

    private bool TryRead(int open, int end, out BracketedValue value)
    {
        // One bit for each open bracket, set for a brace. Past 64 of them, only their number is checked.
        ulong braces = 0;
        int depth = 0;
        value = new BracketedValue(open, open, HasComma: false, HasValues: false);
        for (int index = open; index < end; index = After(index, end))
        {
            char c = _text[index];
            if (c is '{' or '[')
            {
                braces = depth < 64 ? braces << 1 | (c == '{' ? 1UL : 0) : braces;
                value = value with { HasValues = depth++ > 0 };
            }
            else if (c is '}' or ']')
            {
                if (--depth < 64 && (braces & 1) == 1 != (c == '}'))
                {
                    return false;
                }

                braces >>= depth < 64 ? 1 : 0;
                if (depth == 0)
                {
                    value = value with { Close = index };
                    return true;
                }
            }
            else if (c == ',')
            {
                value = value with { HasComma = true };
            }
        }

        return false;
    }

    /// <summary>The index after the character, or the whole string or URL, at <paramref name="index"/>.</summary>
    private int After(int index, int end) => index + (_text[index] is '"' or '\'' or ':' ? LengthAt(index, end) : 1);

    private int LengthAt(int index, int end) => _text[index] switch
    {
        '"' => QuotedLength(index, end),
        '\'' when index == 0 || !char.IsLetterOrDigit(_text[index - 1]) => ApostrophedLength(index, end),
        ':' when _text[index..end].StartsWith("://") => UrlLength(_text[index..end]),
        _ => 1,
    };

    private int QuotedLength(int index, int end)
    {
        int length = index < _noQuoteFrom ? JsonText.StringLength(_text[index..]) : 0;
        _noQuoteFrom = length == 0 ? Math.Min(index, _noQuoteFrom) : _noQuoteFrom;
        return length > 0 && index + length <= end ? length : 1;
    }

    private int ApostrophedLength(int index, int end)
    {
        int inside = index < _noApostropheFrom ? _text[(index + 1)..].IndexOf('\'') : -1;
        _noApostropheFrom = inside < 0 ? Math.Min(index, _noApostropheFrom) : _noApostropheFrom;
        return inside >= 0 && index + inside + 2 <= end ? inside + 2 : 1;
    }

    private static int UrlLength(ReadOnlySpan<char> text)
    {
        int length = text.IndexOfAny(AfterUrl);
        return (length < 0 ? text : text[..length]).TrimEnd(",)").Length;
    }
}
