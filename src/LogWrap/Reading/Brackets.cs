using LogWrap.Buffers;
using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>Finds the brackets in a method or type name, inside which dots and commas are not separators.</summary>
internal static class Brackets
{
    private static readonly AsciiSet AllBrackets = new("<>[]()");

    /// <summary>Returns the change in nesting depth: 1 for an opening bracket, -1 for a closing one, else 0.</summary>
    public static int DepthChange(char c) => c is '<' or '[' or '(' ? 1 : c is '>' or ']' or ')' ? -1 : 0;

    /// <summary>Returns the index of the next bracket, or the text's length if there is none.</summary>
    public static int Next(ReadOnlySpan<char> text, int index) => AllBrackets.Next(text, index);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int IndexOutside(ReadOnlySpan<char> text, char wanted)
    {
        for (int start = 0, depth = 0; start < text.Length;)
        {
            int end = Math.Min(Next(text, start) + 1, text.Length);
            int index = depth == 0 ? text[start..end].IndexOf(wanted) : -1;
            if (index >= 0)
            {
                return start + index;
            }

            depth = Math.Max(0, depth + DepthChange(text[end - 1]));
            start = end;
        }

        return -1;
    }
}
