using System.Text;

namespace LogWrap.Tool.Formats;

/// <summary>Stack traces whose line ends a logger has made into spaces, as SingleLine and systemd do.</summary>
internal static class SingleLineStackTraces
{
    // How each line of a trace starts, after the space that stands for the line end.
    private static readonly string[] Starts = ["    at ", "  ---> ", "    --- End of inner", " --- End of stack trace"];

    /// <param name="text">One line, or a JSON string.</param>
    public static bool IsJoined(ReadOnlySpan<byte> text) =>
        text.IndexOf("    at "u8) > 0 && text.IndexOf(@"\n   at "u8) < 0;

    public static string Split(string text)
    {
        var lines = new StringBuilder(text);
        foreach (string start in Starts)
        {
            lines.Replace(start, "\n" + start[1..]);
        }

        return lines.ToString();
    }
}
