using System.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>
/// Steps over what the value around it cannot see into: a string, a URL, or a C# record, whose quotes mean nothing.
/// </summary>
internal ref struct LiteralScanner(ReadOnlySpan<char> text)
{
    private static readonly SearchValues<char> Marks = SearchValues.Create("\"':,()[]{}");
    private static readonly SearchValues<char> Openings = SearchValues.Create("\"':[{");

    private readonly ReadOnlySpan<char> _text = text;

    // Where a search for an end last failed, so that a line of open ones is not searched again for each.
    private int _noQuoteFrom = int.MaxValue;
    private int _noApostropheFrom = int.MaxValue;
    private int _noRecordFrom = int.MaxValue;

    /// <summary>The next bracket, comma or atom after the character or the atom at an index; or the end.</summary>
    /// <param name="index">Where it starts.</param>
    /// <param name="end">Where it has to end.</param>
    /// <param name="isJson">Whether a string that is not closed has been cut off, and so runs to the end.</param>
    public int After(int index, int end, bool isJson) => Next(Marks, index, end, isJson);

    /// <summary>The same, where commas and closing brackets mean nothing, as they do outside every value.</summary>
    public int OpeningAfter(int index, int end) => Next(Openings, index, end, isJson: false);

    /// <summary>Whether a bracket opens here that is not stepped over with its close.</summary>
    public bool OpensBracket(int index, int end) =>
        _text[index] == '[' || (_text[index] == '{' && RecordLength(index, end) == 0);

    /// <returns>0 if no whole record starts at the brace.</returns>
    public int RecordLength(int open, int end)
    {
        if (open >= _noRecordFrom || !ValueClassifier.StartsRecordMember(_text[(open + 1)..end]))
        {
            return 0;
        }

        for (int index = open, depth = 0; _text[index..end].IndexOfAny('{', '}') is >= 0 and int skipped;)
        {
            index += skipped + 1;
            depth += _text[index - 1] == '{' ? 1 : -1;
            if (depth == 0)
            {
                return index - open;
            }
        }

        _noRecordFrom = open;
        return 0;
    }

    private int Next(SearchValues<char> wanted, int index, int end, bool isJson)
    {
        int next = Math.Min(end, index + Math.Max(1, LengthAt(index, end, isJson)));
        return _text[next..end].IndexOfAny(wanted) is >= 0 and int skipped ? next + skipped : end;
    }

    private int LengthAt(int index, int end, bool isJson) => _text[index] switch
    {
        '"' or '\'' when !FollowsWord(index) => StringLength(index, end, isJson && _text[index] == '"'),
        ':' when _text[index..end].StartsWith(UrlFinder.AfterScheme) => UrlFinder.AddressLength(_text[index..end]),
        '{' => RecordLength(index, end),
        _ => 0,
    };

    private readonly bool FollowsWord(int index) => index > 0 && Words.IsWordCharacter(_text[index - 1]);

    private int StringLength(int index, int end, bool isJson)
    {
        ref int unclosedFrom = ref _text[index] == '"' ? ref _noQuoteFrom : ref _noApostropheFrom;
        int length = index < unclosedFrom ? QuotedString.Length(_text[index..], isJson) : 0;
        if (length == 0)
        {
            unclosedFrom = Math.Min(index, unclosedFrom);
        }

        bool isClosed = length > 0 && index + length <= end;
        return isClosed ? length : isJson ? end - index : 0;
    }
}
