using System.Globalization;

namespace LogWrap.Terminal.Tests.Harness;

/// <summary>A shell in a tmux server of its own, working in a scratch folder.</summary>
internal sealed class Tmux : IDisposable
{
    public const string Prompt = "sh>";

    private readonly Scratch _scratch = new();

    public Tmux(int columns, int rows)
    {
        File.WriteAllText(_scratch["config"], "set -g status off\nset -g history-limit 5000\n");
        Run("-f", _scratch["config"], "new-session", "-d", "-x", $"{columns}", "-y", $"{rows}", "-c", _scratch.Folder, $"env PS1='{Prompt} ' PROMPT_COMMAND= HISTFILE= bash --norc");
        WaitForPrompt();
    }

    public static string? SkipReason { get; } =
        !OperatingSystem.IsLinux() ? "It expects the terminal's size from the kernel, which is asked only on Linux."
        : Programs.IsInstalled("tmux") ? null
        : "tmux is not installed.";

    public string[] Screen => Capture();

    /// <summary>The scrollback and the screen, with the rows that the terminal itself wrapped joined again.</summary>
    public string[] History => Capture("-J", "-S", "-");

    /// <summary>The rows of the history that are not blank.</summary>
    public string[] Rows => [.. History.Where(row => row.Length > 0)];

    public string[] ColoredHistory => Capture("-e", "-S", "-");

    public string ReadFile(string name) => File.ReadAllText(_scratch[name]);

    /// <summary>Lets the probe past its step "wait:NAME".</summary>
    public void Release(string name) => File.WriteAllText(_scratch[name], "");

    /// <summary>Runs a program from a script, which keeps its long path off the screen and its process id in "pid".</summary>
    public void Start(string program, string arguments, string variables = "")
    {
        File.WriteAllText(_scratch["run"], $"ulimit -c 0; echo $$ >pid; exec env {variables} {Programs.Command(program)} {arguments}");
        Type("sh run");
    }

    public void Type(string line) => Press(line, "Enter");

    public void Press(params string[] keys) => Run(["send-keys", .. keys]);

    public void Resize(int columns, int rows)
    {
        Run("resize-window", "-x", $"{columns}", "-y", $"{rows}");

        // tmux passes a new size on to the terminal device a little later.
        string command = $"stty size < {Show("#{pane_tty}")}";
        Expect(() => Assert.Equal(string.Create(CultureInfo.InvariantCulture, $"{rows} {columns}"), Child.Shell(command).Trim()));
    }

    public string Show(string format) => Run("display-message", "-p", format).Trim();

    public void Signal(string name) => Child.Shell($"kill -{name} {ReadFile("pid")}");

    public void Expect(Action assert) => Eventually.Holds(assert, () => string.Join('\n', Capture("-S", "-20")));

    public void ExpectBottomRow(string ending) => Expect(() => Assert.EndsWith(ending, Screen[^1], StringComparison.Ordinal));

    public void WaitForPrompt() => Expect(() => Assert.Equal(Prompt, Screen.Last(row => row.Length > 0)));

    public void Dispose()
    {
        Run("kill-server");
        _scratch.Dispose();
    }

    private string[] Capture(params string[] options) => [.. Run(["capture-pane", "-p", .. options]).Split('\n')[..^1].Select(row => row.TrimEnd())];

    private string Run(params string[] arguments)
    {
        using var tmux = new Child("tmux", ["-u", "-S", _scratch["socket"], .. arguments]);
        (int exitCode, string output, string error) = tmux.Finish();
        Assert.True(exitCode == 0, $"tmux {string.Join(' ', arguments)}: {error}");
        return output;
    }
}
