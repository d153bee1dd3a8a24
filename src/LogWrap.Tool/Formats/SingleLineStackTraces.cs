using System.Text;

namespace LogWrap.Tool.Formats;

/// <summary>Restores the newlines in a stack trace that SingleLine or systemd logging replaced with spaces.</summary>
internal static class SingleLineStackTraces
{
    // The ways that a stack trace's line can start, each preceded by the space that replaced the newline.
    private static readonly string[] LineStarts =
        ["    at ", "  ---> ", "    --- End of inner", " --- End of stack trace"];

    /// <summary>Whether a line of text, or a still-escaped JSON string, has a stack trace joined by spaces.</summary>
    public static bool IsJoined(ReadOnlySpan<byte> text) =>
        text.IndexOf("    at "u8) > 0 && text.IndexOf(@"\n   at "u8) < 0;

    public static string Split(string text)
    {
        var lines = new StringBuilder(text);
        foreach (string start in LineStarts)
        {
            lines.Replace(start, "\n" + start[1..]);
        }

        return lines.ToString();
    }
}
