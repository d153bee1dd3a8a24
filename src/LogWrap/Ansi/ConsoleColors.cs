namespace LogWrap.Ansi;

/// <summary>
/// The SGR sequences of <see cref="ConsoleColor"/> values. The Serilog package compiles this file too.
/// </summary>
internal static class ConsoleColors
{
    private static ReadOnlySpan<byte> ForegroundCodes =>
        [30, 34, 32, 36, 31, 35, 33, 37, 90, 94, 92, 96, 91, 95, 93, 97];

    /// <summary>Gives an empty string when neither colour is set.</summary>
    public static string Sequences(ConsoleColor? foreground, ConsoleColor? background) =>
        Sequence(foreground, 0) + Sequence(background, 10);

    private static string Sequence(ConsoleColor? color, int offset) =>
        color is >= ConsoleColor.Black and <= ConsoleColor.White
            ? $"\e[{ForegroundCodes[(int)color] + offset}m"
            : "";
}
