using System.Globalization;

namespace LogWrap.Terminals;

/// <summary>What the environment variables say about width, colour and links.</summary>
internal readonly record struct TerminalEnvironment(
    int? Columns,
    bool NoColor,
    bool ForceColor,
    bool ColorWhenRedirected,
    bool IsDumb,
    bool TakesLinks,
    WidthVariable WidthVariable,
    bool IsWatched)
{
    private const string AllowRedirectedColor = "DOTNET_SYSTEM_CONSOLE_ALLOW_ANSI_COLOR_REDIRECTION";

    public static TerminalEnvironment Read(Func<string, string?> variable) => new(
        Columns: Number(variable("COLUMNS")) is > 0 and int columns ? columns : null,
        NoColor: !string.IsNullOrEmpty(variable("NO_COLOR")),
        ForceColor: variable("FORCE_COLOR")?.ToUpperInvariant() is not (null or "" or "0" or "FALSE"),
        ColorWhenRedirected: variable(AllowRedirectedColor)?.ToUpperInvariant() is "1" or "TRUE",
        IsDumb: variable("TERM") == "dumb",
        TakesLinks: IsKnownToTakeLinks(variable),
        WidthVariable: WidthVariable.Parse(variable(WidthVariable.Name)),
        IsWatched: variable("DOTNET_WATCH") == "1");

    private static bool IsKnownToTakeLinks(Func<string, string?> variable)
    {
        string term = variable("TERM") ?? "";
        string? program = variable("TERM_PROGRAM");

        // A multiplexer inherits the variables of the terminal outside it, but has the last word.
        if (program == "tmux" || term.AsSpan().StartsWith("tmux") || term.AsSpan().StartsWith("screen"))
        {
            string release = variable("TERM_PROGRAM_VERSION") ?? "";
            string digits = string.Concat(release.Where(c => char.IsAsciiDigit(c) || c == '.'));
            return program == "tmux" && Version.TryParse(digits, out Version? version) && version >= new Version(3, 4);
        }

        return program is "iTerm.app" or "WezTerm" or "vscode" or "ghostty"
            || term is "xterm-kitty" or "xterm-ghostty" or "alacritty" or "foot" or "wezterm"
            || !string.IsNullOrEmpty(variable("WT_SESSION"))
            || Number(variable("VTE_VERSION")) > 5000;
    }

    private static int Number(string? text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) ? number : 0;
}
