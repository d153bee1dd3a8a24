using System.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Wrapping;

/// <summary>Chooses where a record cuts a word, so that the names in it can still be read.</summary>
internal static class WordCutter
{
    // What parts names, and the brackets that open.
    private static readonly SearchValues<char> Marks = SearchValues.Create(BreakRules.PunctuationMarks + "|+_([{<");

    private static readonly SearchValues<char> Letters =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz");

    /// <summary>Chooses a cut: after punctuation, else at a change of case, else at the width.</summary>
    /// <param name="text">Plain text that starts with the word.</param>
    /// <param name="fitting">How much of it fits on this row.</param>
    /// <param name="nextRoom">The cells of the next row.</param>
    /// <param name="mayWait">Whether the word may start on the next row instead.</param>
    /// <returns>How much of the word this row takes; 0 only if it may wait.</returns>
    public static int Cut(ReadOnlySpan<char> text, int fitting, int nextRoom, bool mayWait)
    {
        int name = LastNameStart(text, fitting);

        // A name is only cut if no row can hold it, and then only if that fills this row much better.
        if (BreakRules.IsInSecondHalf(name, fitting) || ((name > 0 || mayWait) && NameFits(text, name, nextRoom)))
        {
            return name;
        }

        int cut = fitting;
        while (cut > name && !ChangesCase(text, cut))
        {
            cut--;
        }

        return cut > name ? cut : AdjustCut(text, fitting);
    }

    /// <summary>
    /// Moves a cut at the width back, out of an event id's brackets, or before the vowels that Thai and Lao write ahead
    /// of their consonant.
    /// </summary>
    public static int AdjustCut(ReadOnlySpan<char> text, int cut)
    {
        int open = text[..cut].LastIndexOf('[');
        int kept = open >= 0 && cut < open + IdLength(text[open..]) ? open : cut;
        while (kept > 0 && text[kept - 1] is (>= '\u0E40' and <= '\u0E44') or (>= '\u0EC0' and <= '\u0EC4'))
        {
            kept--;
        }

        return kept > 0 && Cluster.JoinedAt(text, kept) == 0 ? kept : cut;
    }

    private static int LastNameStart(ReadOnlySpan<char> text, int end)
    {
        int start = text[..end].LastIndexOfAny(Marks) + 1;
        while (start > 0 && !FollowsPunctuation(text, start))
        {
            start = text[..(start - 1)].LastIndexOfAny(Marks) + 1;
        }

        return start;
    }

    private static bool NameFits(ReadOnlySpan<char> text, int start, int room)
    {
        // No name ends among the letters that it starts with.
        ReadOnlySpan<char> row = text.Slice(start, Math.Min(room, text.Length - start));
        int letters = row.IndexOfAnyExcept(Letters) is >= 0 and int other ? other : row.Length;
        for (int end = start + Math.Max(1, letters); end - start <= room; end++)
        {
            if (end >= text.Length || char.IsWhiteSpace(text[end]) || FollowsPunctuation(text, end))
            {
                return true;
            }
        }

        return false;
    }

    private static bool FollowsPunctuation(ReadOnlySpan<char> text, int index)
    {
        char last = text[index - 1];
        if (!Marks.Contains(last) || index == 1)
        {
            return false;
        }

        // Runs such as "://" and "()" stay together, and in ".<Run>" the bracket goes with its name.
        bool endsRun = !IsSeparator(text[index]) && text[index] is not (')' or ']' or '}' or '>');
        bool opensName = IsOpening(last) && (text[index - 2] == '.' || IsOpening(text[index]));
        bool isInId = IdLength(text[(index - 1)..]) > 0 || (last == '-' && IdLength(text[(index - 2)..]) > 0);
        return endsRun && !opensName && !isInId && Cluster.JoinedAt(text, index) == 0;
    }

    /// <summary>The length of the number in square brackets that the text starts with, or 0.</summary>
    private static int IdLength(ReadOnlySpan<char> text)
    {
        if (text is not ['[', ..])
        {
            return 0;
        }

        const int MaxIdLength = 13;
        text = text[..Math.Min(text.Length, MaxIdLength)];
        int first = text is [_, '-', ..] ? 2 : 1;
        int close = Digits.Skip(text, first);
        return close > first && text[close..] is [']', ..] ? close + 1 : 0;
    }

    private static bool ChangesCase(ReadOnlySpan<char> text, int index)
    {
        bool endsAcronym = char.IsUpper(text[index - 1]) && index + 1 < text.Length && char.IsLower(text[index + 1]);
        return char.IsUpper(text[index]) && (char.IsLower(text[index - 1]) || (endsAcronym && index > 1));
    }

    private static bool IsSeparator(char c) => Marks.Contains(c) && !IsOpening(c);

    private static bool IsOpening(char c) => c is '(' or '[' or '{' or '<';
}
