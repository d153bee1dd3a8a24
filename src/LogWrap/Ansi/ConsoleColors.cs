namespace LogWrap.Ansi;

/// <summary>Converts console colours to escape sequences.</summary>
internal static class ConsoleColors
{
    private static ReadOnlySpan<byte> ForegroundCodes =>
        [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];

    /// <summary>Returns the sequences that set the colours, or an empty string if neither colour is set.</summary>
    public static string Sequences(ConsoleColor? foreground, ConsoleColor? background) =>
        Sequence(foreground, 0) + Sequence(background, 10);

    private static string Sequence(ConsoleColor? color, int offset) =>
        color is >= ConsoleColor.Black and <= ConsoleColor.White
            ? $"\e[{ForegroundCodes[(int)color] + offset}m"
            : "";
}
