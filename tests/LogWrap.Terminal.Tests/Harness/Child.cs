using System.Collections.Concurrent;
using System.Diagnostics;
using System.Text;

namespace LogWrap.Terminal.Tests.Harness;

/// <summary>A child process with all three streams on pipes.</summary>
internal sealed class Child : IDisposable
{
    private readonly ConcurrentQueue<string> _errorLines = [];

    public Child(string file, IEnumerable<string> arguments, string variables = "", string? folder = null, string? savedFlags = null)
    {
        var start = new ProcessStartInfo(file, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            WorkingDirectory = folder,
            Environment = { ["LOGWRAP_OPTIONS"] = savedFlags },
        };
        foreach (string[] pair in variables.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(variable => variable.Split('=')))
        {
            start.Environment[pair[0]] = pair[1];
        }

        Process = Process.Start(start)!;
        Process.ErrorDataReceived += (_, e) => _errorLines.Enqueue(e.Data is null ? "" : e.Data + Environment.NewLine);
        Process.BeginErrorReadLine();
    }

    public Process Process { get; }

    public string ErrorSoFar => string.Concat(_errorLines);

    public static (int ExitCode, string Output, string Error) Run(string program, string[] arguments, string variables = "", string input = "")
    {
        using var child = new Child("dotnet", [program, .. arguments], variables);
        child.Process.StandardInput.Write(input);
        return child.Finish();
    }

    public static string Shell(string command)
    {
        using var shell = new Child("sh", ["-c", command]);
        return shell.Finish().Output;
    }

    public (int ExitCode, string Output, string Error) Finish()
    {
        Process.StandardInput.Close();
        Task<string> output = Process.StandardOutput.ReadToEndAsync();
        return (ExitCode(), output.Result, ErrorSoFar);
    }

    public int ExitCode()
    {
        Assert.True(Process.WaitForExit(TimeSpan.FromMinutes(2)), "The child process did not end.");

        // Only this overload also waits for the last of stderr.
        Process.WaitForExit();
        return Process.ExitCode;
    }

    public void Dispose()
    {
        // Finding the tree takes longer than most of tmux's commands do.
        if (!Process.HasExited)
        {
            Process.Kill(entireProcessTree: true);
        }

        Process.WaitForExit();
        Process.Dispose();
    }
}
