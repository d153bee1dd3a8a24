using LogWrap.Buffers;

namespace LogWrap.Ansi;

/// <summary>A terminal hyperlink (OSC 8): <c>ESC ] 8 ; parameters ; target</c> and a terminator.</summary>
internal static class Hyperlink
{
    public const string Start = "\e]8;";
    public const string End = Start + ";" + Terminator;

    /// <summary>Terminals ignore longer links, and repeating them on every row would take quadratic time.</summary>
    public const int MaxLength = 2083;

    private const string Terminator = "\e\\";

    private static int s_lastId;

    /// <summary>Returns an id that no other link on the screen is likely to have.</summary>
    public static int NextId() => Interlocked.Increment(ref s_lastId);

    /// <summary>Opens a link. Terminals highlight links with the same id and target as a single link.</summary>
    public static void Open(int id, ReadOnlySpan<char> target, ref CharBuffer output)
    {
        output.Append(Start + "id=");
        output.AppendNumber(id);
        output.Append(';');
        output.Append(target);
        output.Append(Terminator);
    }

    /// <summary>Whether a complete link sequence has a target. A sequence without one closes the open link.</summary>
    public static bool HasTarget(ReadOnlySpan<char> link)
    {
        ReadOnlySpan<char> fields = link[Start.Length..^(link[^1] == '\a' ? 1 : Terminator.Length)];
        return fields.IndexOf(';') < fields.Length - 1;
    }
}
