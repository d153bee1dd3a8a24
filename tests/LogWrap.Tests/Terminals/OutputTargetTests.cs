using LogWrap.Ansi;
using LogWrap.Terminals;

namespace LogWrap.Tests.Terminals;

public class OutputTargetTests
{
    private const string Allow = "DOTNET_SYSTEM_CONSOLE_ALLOW_ANSI_COLOR_REDIRECTION";

    [Theory]
    [InlineData(80, null, "COLUMNS=50", 79)]
    [InlineData(80, 60, "", 60)]
    [InlineData(80, 100, "", 79)]
    [InlineData(1, null, "", 1)]
    [InlineData(0, 100, "COLUMNS=50", 100)]
    [InlineData(-1, null, "COLUMNS=50", 50)]
    [InlineData(0, null, "", null)]
    [InlineData(null, null, "COLUMNS=50", 50)]
    [InlineData(null, null, "COLUMNS=0", null)]
    [InlineData(null, null, "COLUMNS=wide", null)]
    [InlineData(null, null, "", null)]
    public void Width_follows_the_rule(int? columns, int? requested, string variables, int? expected) =>
        Assert.Equal(expected, FakeTerminal.Target(columns, variables).Width(requested));

    [Theory]
    [InlineData(80, 80, WrapMode.Always, 40, "LOGWRAP_WIDTH=off", null)]
    [InlineData(null, null, WrapMode.Auto, null, "LOGWRAP_WIDTH=OFF COLUMNS=50", null)]
    [InlineData(80, 80, WrapMode.Never, 40, "LOGWRAP_WIDTH=120", 120)]
    [InlineData(80, 80, WrapMode.Auto, null, "LOGWRAP_WIDTH=0", 79)]
    [InlineData(80, 80, WrapMode.Never, 40, "COLUMNS=50 DOTNET_WATCH=1", null)]
    [InlineData(null, 80, WrapMode.Auto, null, "", null)]
    [InlineData(null, 80, WrapMode.Always, null, "COLUMNS=50", 79)]
    [InlineData(null, 80, WrapMode.Always, 40, "", 40)]
    [InlineData(null, 80, WrapMode.Auto, 100, "DOTNET_WATCH=1", 79)]
    [InlineData(null, null, WrapMode.Always, null, "DOTNET_WATCH=1", null)]
    [InlineData(null, null, WrapMode.Always, null, "COLUMNS=50", 50)]
    public void The_variable_the_mode_and_the_processs_terminal_decide_in_turn(int? columns, int? processColumns, WrapMode mode, int? requested, string variables, int? expected) =>
        Assert.Equal(expected, FakeTerminal.Target(columns, variables, processColumns).Width(requested, mode));

    [Theory]
    [InlineData(80, ColorMode.Auto, "", true)]
    [InlineData(80, ColorMode.Auto, "NO_COLOR=1", false)]
    [InlineData(80, ColorMode.Auto, "NO_COLOR=", true)]
    [InlineData(80, ColorMode.EvenIfRedirected, "TERM=dumb", false)]
    [InlineData(80, ColorMode.Auto, "TERM=dumb NO_COLOR=1 FORCE_COLOR=1", true)]
    [InlineData(80, ColorMode.Auto, $"NO_COLOR=1 {Allow}=1", false)]
    [InlineData(80, ColorMode.Never, "FORCE_COLOR=1", false)]
    [InlineData(null, ColorMode.Auto, "", false)]
    [InlineData(null, ColorMode.Auto, "FORCE_COLOR=1", true)]
    [InlineData(null, ColorMode.Auto, "FORCE_COLOR=0", false)]
    [InlineData(null, ColorMode.Auto, "FORCE_COLOR=false", false)]
    [InlineData(null, ColorMode.Auto, "FORCE_COLOR=", false)]
    [InlineData(null, ColorMode.Auto, $"NO_COLOR=1 {Allow}=true", true)]
    [InlineData(null, ColorMode.Auto, $"{Allow}=1", true)]
    [InlineData(null, ColorMode.Auto, $"{Allow}=0", false)]
    [InlineData(null, ColorMode.EvenIfRedirected, "TERM=dumb", true)]
    [InlineData(null, ColorMode.EvenIfRedirected, "NO_COLOR=1", false)]
    [InlineData(null, ColorMode.Always, "NO_COLOR=1", true)]
    public void Colour_follows_the_rule(int? columns, ColorMode mode, string variables, bool expected) =>
        Assert.Equal(expected, FakeTerminal.Target(columns, variables).UsesColor(mode));

    [Theory]
    [InlineData(80, "TERM=xterm-256color", false)]
    [InlineData(80, "TERM_PROGRAM=Apple_Terminal", false)]
    [InlineData(80, "TERM_PROGRAM=iTerm.app", true)]
    [InlineData(80, "TERM_PROGRAM=WezTerm", true)]
    [InlineData(80, "TERM_PROGRAM=vscode", true)]
    [InlineData(80, "TERM_PROGRAM=ghostty", true)]
    [InlineData(80, "TERM=xterm-kitty", true)]
    [InlineData(80, "WT_SESSION=1", true)]
    [InlineData(80, "VTE_VERSION=7006", true)]
    [InlineData(80, "VTE_VERSION=5000", false)]
    [InlineData(80, "VTE_VERSION=7006 TERM=screen-256color", false)]
    [InlineData(80, "VTE_VERSION=7006 TERM=tmux-256color", false)]
    [InlineData(80, "VTE_VERSION=7006 TERM_PROGRAM=tmux TERM_PROGRAM_VERSION=3.3a", false)]
    [InlineData(80, "TERM_PROGRAM=tmux TERM_PROGRAM_VERSION=3.4", true)]
    [InlineData(80, "WT_SESSION=1 TERM=dumb", false)]
    [InlineData(null, "WT_SESSION=1", false)]
    public void Links_need_a_terminal_known_to_take_them(int? columns, string variables, bool expected) =>
        Assert.Equal(expected, FakeTerminal.Target(columns, variables).SupportsLinks);

    [Fact]
    public void A_writer_heeds_only_NO_COLOR()
    {
        Assert.Null(TestEnvironment.With("COLUMNS", "50", OutputTarget.ForWriter).Width(null));
        Assert.Equal(9, TestEnvironment.With("LOGWRAP_WIDTH", "50", OutputTarget.ForWriter).Width(9));
        Assert.False(TestEnvironment.With("FORCE_COLOR", "1", OutputTarget.ForWriter).UsesColor(ColorMode.Auto));
        Assert.False(TestEnvironment.With("NO_COLOR", "1", OutputTarget.ForWriter).UsesColor(ColorMode.EvenIfRedirected));
    }

    [Fact]
    public void A_polled_size_follows_changes_and_is_unknown_after_a_failure()
    {
        Func<TerminalSize> read = () => new TerminalSize(80, 24);
        using var source = new PolledSizeSource(() => Volatile.Read(ref read)(), TimeSpan.FromMilliseconds(1));
        Assert.Equal(new TerminalSize(80, 24), source.Size);

        read = () => new TerminalSize(40, 10);
        Assert.True(SpinWait.SpinUntil(() => source.Size == new TerminalSize(40, 10), 30_000));

        read = () => throw new IOException();
        Assert.True(SpinWait.SpinUntil(() => !source.Size.IsKnown, 30_000));
    }

    [Theory]
    [InlineData(true, false, 8, true)]
    [InlineData(false, true, 8, false)]
    [InlineData(false, true, 9, true)]
    [InlineData(false, false, 10, false)]
    public void A_size_that_the_runtime_would_guess_is_unknown(bool isOutputTerminal, bool isInputTerminal, int runtime, bool isMeasured) =>
        Assert.Equal(isMeasured, PolledSizeSource.IsMeasured(isOutputTerminal, isInputTerminal, new Version(runtime, 0)));

    [Theory]
    [InlineData(ConsoleColor.DarkRed, ConsoleColor.Black, "\e[31m\e[40m")]
    [InlineData(ConsoleColor.White, null, "\e[97m")]
    [InlineData((ConsoleColor)(-1), ConsoleColor.Blue, "\e[104m")]
    public void Console_colours_become_sequences(ConsoleColor? foreground, ConsoleColor? background, string expected) =>
        Assert.Equal(expected, ConsoleColors.Sequences(foreground, background));
}
