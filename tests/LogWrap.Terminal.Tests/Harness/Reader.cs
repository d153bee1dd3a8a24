using System.Text;

namespace LogWrap.Terminal.Tests.Harness;

public enum Medium
{
    Pipe,

    /// <summary>A pseudo-terminal whose bytes the test reads, at its own pace.</summary>
    Terminal,
}

/// <summary>Runs the probe with both of its streams on one pipe or pseudo-terminal, in a scratch folder.</summary>
internal sealed class Reader : IDisposable
{
    private readonly Scratch _scratch = new();
    private readonly Child _child;

    public Reader(Medium medium, string arguments, string variables = "", string errorFile = "&1")
    {
        // No core file is wanted from the steps that crash, and SIGINT is ignored in what a shell starts in the background.
        string command = $"ulimit -c 0; echo $$ >pid; exec env --default-signal=INT,QUIT,HUP {Programs.Command(Programs.Probe)} {arguments} 2>{errorFile}";
        _child = medium == Medium.Pipe
            ? new Child("sh", ["-c", command], variables, _scratch.Folder)
            : new Child("script", ["-qec", "stty cols 200 rows 24; " + command, "/dev/null"], variables + " TERM=xterm SHELL=/bin/sh", _scratch.Folder);
    }

    public static string? SkipReason { get; } = OperatingSystem.IsLinux() && Programs.IsInstalled("script") ? null : "It needs a POSIX shell, signals and util-linux's script.";

    public StreamReader Stream => _child.Process.StandardOutput;

    public static (int ExitCode, string Text) Run(Medium medium, string arguments, string variables = "")
    {
        using var reader = new Reader(medium, arguments, variables);
        return reader.ReadToEnd();
    }

    public (int ExitCode, string Text) ReadToEnd(int bytesPerSecond = int.MaxValue)
    {
        Task<string> text = Task.Factory.StartNew(() => Read(bytesPerSecond), TaskCreationOptions.LongRunning);
        return (ExitCode(), text.Result);
    }

    /// <summary>Takes a few bytes at a time, straight from the pipe.</summary>
    public string ReadSlowly(int milliseconds)
    {
        const int Pause = 100;
        byte[] bytes = new byte[milliseconds / Pause * 10];
        for (int index = 0; index < bytes.Length; index += 10)
        {
            Stream.BaseStream.ReadExactly(bytes, index, 10);
            Thread.Sleep(Pause);
        }

        return Encoding.UTF8.GetString(bytes);
    }

    public string ReadFile(string name) => File.ReadAllText(_scratch[name]);

    public int ExitCode() => _child.ExitCode();

    /// <summary>Waits for the probe's step "touch:NAME".</summary>
    public void WaitFor(string name) => Eventually.Holds(() => Assert.True(HasTouched(name)), () => $"The probe has not touched '{name}'.");

    public bool HasTouched(string name) => File.Exists(_scratch[name]);

    /// <summary>Lets the probe past its step "wait:NAME".</summary>
    public void Release(string name) => File.WriteAllText(_scratch[name], "");

    public void Signal(string name) => Child.Shell($"kill -{name} {File.ReadAllText(_scratch["pid"])}");

    public void Dispose()
    {
        _child.Dispose();
        _scratch.Dispose();
    }

    private string Read(int bytesPerSecond)
    {
        using var bytes = new MemoryStream();
        byte[] piece = new byte[2000];
        while (Stream.BaseStream.Read(piece) is > 0 and int count)
        {
            bytes.Write(piece, 0, count);
            Thread.Sleep((int)(1000L * count / bytesPerSecond));
        }

        return Encoding.UTF8.GetString(bytes.ToArray());
    }
}
