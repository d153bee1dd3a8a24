using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>
/// Moves through a bracketed value, skipping each literal whole. A literal is text whose brackets and commas do not
/// belong to the value around it: a string, a URL, or a C# record (inside which quotes have no meaning).
/// </summary>
internal ref struct LiteralScanner(ReadOnlySpan<char> text)
{
    private static readonly AsciiSet Delimiters = new("\"':,()[]{}");
    private static readonly AsciiSet OpeningDelimiters = new("\"':[{");

    private readonly ReadOnlySpan<char> _text = text;

    // Each field is the index from which a search found no closing character. Remembering it avoids searching the
    // rest of the line again for every unclosed literal.
    private int _unclosedQuoteFrom = int.MaxValue;
    private int _unclosedApostropheFrom = int.MaxValue;
    private int _unclosedRecordFrom = int.MaxValue;

    /// <summary>
    /// Skips the character or literal at the index, and returns the index of the next bracket, comma or literal, or
    /// <paramref name="end"/>. In JSON, an unclosed string is taken to be truncated, and runs to the end.
    /// </summary>
    public int After(int index, int end, bool isJson) => Next(Delimiters, index, end, isJson);

    /// <summary>Like <see cref="After"/>, but for use outside values: ignores commas and closing brackets.</summary>
    public int OpeningAfter(int index, int end) => Next(OpeningDelimiters, index, end, isJson: false);

    /// <summary>Whether a bracket opens at the index. A C# record's brace is excluded, as it is a literal.</summary>
    public bool OpensBracket(int index, int end) =>
        _text[index] == '[' || (_text[index] == '{' && RecordLength(index, end) == 0);

    /// <summary>Returns the length of the C# record that starts at the brace, or 0 if no complete one does.</summary>
    public int RecordLength(int open, int end)
    {
        if (open >= _unclosedRecordFrom || !ValueClassifier.StartsRecordMember(_text[(open + 1)..end]))
        {
            return 0;
        }

        for (int index = open, depth = 0; index >= 0; index = _text[..end].IndexFrom(index + 1, '{', '}'))
        {
            depth += _text[index] == '{' ? 1 : -1;
            if (depth == 0)
            {
                return index + 1 - open;
            }
        }

        _unclosedRecordFrom = open;
        return 0;
    }

    private int Next(AsciiSet wanted, int index, int end, bool isJson)
    {
        int next = Math.Min(end, index + Math.Max(1, LengthAt(index, end, isJson)));
        return wanted.Next(_text[..end], next);
    }

    private int LengthAt(int index, int end, bool isJson) => _text[index] switch
    {
        '"' or '\'' when !FollowsWord(index) => StringLength(index, end, isJson && _text[index] == '"'),
        ':' when _text[index..end].StartsWith(UrlFinder.SchemeSeparator) => UrlFinder.AddressLength(_text[index..end]),
        '{' => RecordLength(index, end),
        _ => 0,
    };

    private readonly bool FollowsWord(int index) => index > 0 && WordCharacters.IsWordCharacter(_text[index - 1]);

    private int StringLength(int index, int end, bool isJson)
    {
        ref int unclosedFrom = ref _text[index] == '"' ? ref _unclosedQuoteFrom : ref _unclosedApostropheFrom;
        int length = index < unclosedFrom ? QuotedString.Length(_text[index..], isJson) : 0;
        if (length == 0)
        {
            unclosedFrom = Math.Min(index, unclosedFrom);
        }

        bool isClosed = length > 0 && index + length <= end;
        return isClosed ? length : isJson ? end - index : 0;
    }
}
