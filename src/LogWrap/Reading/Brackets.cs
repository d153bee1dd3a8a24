using System.Buffers;

namespace LogWrap.Reading;

/// <summary>The brackets in a method's or a type's name, inside which its dots and commas part nothing.</summary>
internal static class Brackets
{
    private static readonly SearchValues<char> All = SearchValues.Create("<>[]()");

    public static int Step(char c) => c is '<' or '[' or '(' ? 1 : c is '>' or ']' or ')' ? -1 : 0;

    /// <summary>The first bracket from an index on, or the text's length.</summary>
    public static int Next(ReadOnlySpan<char> text, int index) =>
        text[index..].IndexOfAny(All) is >= 0 and int skipped ? index + skipped : text.Length;

    public static int IndexOutside(ReadOnlySpan<char> text, char wanted)
    {
        for (int start = 0, depth = 0; start < text.Length;)
        {
            int end = Math.Min(Next(text, start) + 1, text.Length);
            if (depth == 0 && text[start..end].IndexOf(wanted) is >= 0 and int index)
            {
                return start + index;
            }

            depth = Math.Max(0, depth + Step(text[end - 1]));
            start = end;
        }

        return -1;
    }
}
