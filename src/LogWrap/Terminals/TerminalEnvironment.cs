using System.Diagnostics;
using System.Globalization;

namespace LogWrap.Terminals;

/// <summary>What the environment variables say about width, colour and links.</summary>
internal readonly record struct TerminalEnvironment(
    int? Columns,
    bool NoColor,
    bool ForceColor,
    bool ColorWhenRedirected,
    bool IsDumb,
    bool SupportsLinks,
    WidthVariable WidthVariable,
    bool IsUnderDotnetWatch)
{
    private const string AllowRedirectedColor = "DOTNET_SYSTEM_CONSOLE_ALLOW_ANSI_COLOR_REDIRECTION";

    /// <summary>Whether a debugger is attached. A test that cannot attach a debugger replaces this function.</summary>
    public static Func<bool> IsDebuggerAttached { get; set; } = static () => Debugger.IsAttached;

    public bool HadDebuggerAtSetUp { get; init; }

    public static TerminalEnvironment Read(Func<string, string?> getVariable) => new(
        Columns: ParsePositive(getVariable("COLUMNS")),
        NoColor: !string.IsNullOrEmpty(getVariable("NO_COLOR")),
        ForceColor: getVariable("FORCE_COLOR")?.ToUpperInvariant() is not (null or "" or "0" or "FALSE"),
        ColorWhenRedirected: getVariable(AllowRedirectedColor)?.ToUpperInvariant() is "1" or "TRUE",
        IsDumb: getVariable("TERM") == "dumb",
        SupportsLinks: IsKnownToTakeLinks(getVariable),
        WidthVariable: WidthVariable.Parse(getVariable(WidthVariable.Name)),
        IsUnderDotnetWatch: getVariable("DOTNET_WATCH") == "1");

    private static bool IsKnownToTakeLinks(Func<string, string?> getVariable)
    {
        string term = getVariable("TERM") ?? "";
        string? program = getVariable("TERM_PROGRAM");

        // tmux and screen inherit the outer terminal's variables, but they decide for themselves whether links work.
        if (program == "tmux" || term.AsSpan().StartsWith("tmux") || term.AsSpan().StartsWith("screen"))
        {
            string release = getVariable("TERM_PROGRAM_VERSION") ?? "";
            string digits = string.Concat(release.Where(c => char.IsAsciiDigit(c) || c == '.'));
            return program == "tmux" && Version.TryParse(digits, out Version? version) && version >= new Version(3, 4);
        }

        return program is "iTerm.app" or "WezTerm" or "vscode" or "ghostty"
            || term is "xterm-kitty" or "xterm-ghostty" or "alacritty" or "foot" or "wezterm"
            || !string.IsNullOrEmpty(getVariable("WT_SESSION"))
            || ParsePositive(getVariable("VTE_VERSION")) > 5000;
    }

    private static int? ParsePositive(string? text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int number) && number > 0
            ? number
            : null;
}
