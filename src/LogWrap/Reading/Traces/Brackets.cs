namespace LogWrap.Reading;

/// <summary>The brackets in a method's or a type's name, inside which its dots and commas part nothing.</summary>
internal static class Brackets
{
    public static int Step(char c) => c is '<' or '[' or '(' ? 1 : c is '>' or ']' or ')' ? -1 : 0;

    public static int IndexOutside(ReadOnlySpan<char> text, char wanted)
    {
        for (int index = 0, depth = 0; index < text.Length; index++)
        {
            if (depth == 0 && text[index] == wanted)
            {
                return index;
            }

            depth = Math.Max(0, depth + Step(text[index]));
        }

        return -1;
    }

    /// <summary>Where a name's last part starts: after a dot, or the plus before a nested type.</summary>
    public static int LastPartStart(ReadOnlySpan<char> name)
    {
        int start = name.Length;
        for (int depth = 0; start > 0 && (depth > 0 || name[start - 1] is not ('.' or '+')); start--)
        {
            depth = Math.Max(0, depth - Step(name[start - 1]));
        }

        return start;
    }
}
