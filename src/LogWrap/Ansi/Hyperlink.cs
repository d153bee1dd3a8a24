namespace LogWrap.Ansi;

/// <summary>An OSC 8 link: <c>ESC ] 8 ; parameters ; target</c> and a terminator.</summary>
internal static class Hyperlink
{
    public const string Start = "\e]8;";
    public const string End = Start + ";" + Terminator;

    /// <summary>Terminals ignore longer links, and repeating one on every row would not be linear.</summary>
    public const int Longest = 2083;

    private const string Terminator = "\e\\";

    public static void Open(ReadOnlySpan<char> target, ref CharBuffer output)
    {
        output.Append(Start + ";");
        output.Append(target);
        output.Append(Terminator);
    }

    /// <summary>Whether a whole link sequence has a target. One with none ends the link before it.</summary>
    public static bool HasTarget(ReadOnlySpan<char> link)
    {
        ReadOnlySpan<char> fields = link[Start.Length..^(link[^1] == '\a' ? 1 : Terminator.Length)];
        return fields.IndexOf(';') < fields.Length - 1;
    }
}
