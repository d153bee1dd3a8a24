using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>Chooses where a log record cuts a long word, so that the names in the word stay readable.</summary>
/// <remarks>A "name" is a part between punctuation, such as <c>Orders</c> in <c>Shop.Orders.Save</c>.</remarks>
internal static class WordCutter
{
    // A word can be cut after the punctuation that separates names, and before an opening bracket.
    private static readonly AsciiSet Separators = new(BreakRules.PunctuationMarks + "|+_");

    private static readonly AsciiSet Letters = new("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    /// <summary>Chooses a cut: after punctuation, else at a change of case, else at the width.</summary>
    /// <param name="text">Plain text that starts with the word.</param>
    /// <param name="fitting">The number of characters that fit on this row.</param>
    /// <param name="nextRoom">The number of cells available on the next row.</param>
    /// <param name="mayMoveDown">Whether the word may start on the next row instead.</param>
    /// <returns>The number of characters to put on this row, which is 0 only if the word may wait.</returns>
    public static int Cut(ReadOnlySpan<char> text, int fitting, int nextRoom, bool mayMoveDown)
    {
        int nameStart = LastNameStart(text, fitting);

        // A name is split only if it cannot move whole to the next row, and a cut before it would waste half this row.
        if (BreakRules.IsInSecondHalf(nameStart, fitting)
            || ((nameStart > 0 || mayMoveDown) && NameFits(text, nameStart, nextRoom)))
        {
            return nameStart;
        }

        int cut = fitting;
        while (cut > nameStart && !ChangesCase(text, cut))
        {
            cut--;
        }

        return cut > nameStart ? cut : AdjustCut(text, fitting);
    }

    /// <summary>
    /// Moves a cut back if it would split an event id such as <c>[20100]</c>, or would separate an opening bracket or a
    /// Thai or Lao leading vowel from what follows it.
    /// </summary>
    public static int AdjustCut(ReadOnlySpan<char> text, int cut)
    {
        int open = text[..cut].LastIndexOf('[');
        int adjusted = open >= 0 && cut < open + IdLength(text[open..]) ? open : cut;
        while (adjusted > 0 && (IsOpening(text[adjusted - 1]) || IsLeadingVowel(text[adjusted - 1])))
        {
            adjusted--;
        }

        return adjusted > 0 && GraphemeCluster.JoinedLengthAt(text, adjusted) == 0 ? adjusted : cut;
    }

    private static int LastNameStart(ReadOnlySpan<char> text, int end)
    {
        int start = end;
        while (start > 0 && !StartsName(text, start))
        {
            start--;
        }

        return start;
    }

    private static bool NameFits(ReadOnlySpan<char> text, int start, int room)
    {
        // A name cannot end within its leading letters, so the search starts after them.
        ReadOnlySpan<char> row = text.Slice(start, Math.Min(room, text.Length - start));
        int letters = Letters.Skip(row);
        for (int end = start + Math.Max(1, letters); end - start <= room; end++)
        {
            if (end >= text.Length || char.IsWhiteSpace(text[end]) || StartsName(text, end))
            {
                return true;
            }
        }

        return false;
    }

    private static bool StartsName(ReadOnlySpan<char> text, int index)
    {
        char last = text[index - 1];
        bool opensName = IsOpening(text[index]) && !IsOpening(last);
        if (!(opensName || Separators.Contains(last)) || index == 1)
        {
            return false;
        }

        // Sequences such as "://" and "()" stay together, and an event id stays with the name before it.
        ReadOnlySpan<char> name = opensName ? text[(index + 1)..] : text[index..];
        bool continuesPunctuation = name is [')' or ']' or '}' or '>', ..] || Separators.Contains(text[index]);
        bool isInId = IdLength(text[index..]) > 0 || (last == '-' && IdLength(text[(index - 2)..]) > 0);
        return !continuesPunctuation && !isInId && GraphemeCluster.JoinedLengthAt(text, index) == 0;
    }

    /// <summary>Returns the length of the event id, such as <c>[20100]</c>, that starts the text, or 0.</summary>
    private static int IdLength(ReadOnlySpan<char> text)
    {
        if (text is not ['[', ..])
        {
            return 0;
        }

        const int MaxIdLength = 13;
        text = text[..Math.Min(text.Length, MaxIdLength)];
        int first = text is [_, '-', ..] ? 2 : 1;
        int close = AsciiDigits.Skip(text, first);
        return close > first && text[close..] is [']', ..] ? close + 1 : 0;
    }

    private static bool ChangesCase(ReadOnlySpan<char> text, int index)
    {
        bool endsAcronym = char.IsUpper(text[index - 1]) && index + 1 < text.Length && char.IsLower(text[index + 1]);
        return char.IsUpper(text[index]) && (char.IsLower(text[index - 1]) || (endsAcronym && index > 1));
    }

    private static bool IsLeadingVowel(char c) => c is (>= '\u0E40' and <= '\u0E44') or (>= '\u0EC0' and <= '\u0EC4');

    private static bool IsOpening(char c) => c is '(' or '[' or '{' or '<';
}
