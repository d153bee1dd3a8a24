using System.ComponentModel;
using System.Diagnostics;

namespace LogWrap.Tool.Printing;

/// <summary>The program that --pager shows the output in. Disposing of it waits until the user has quit it.</summary>
internal sealed class Pager : IDisposable
{
    private readonly Process _process;
    private readonly TextWriter _error = Console.Error;

    // The pager owns the screen, so warnings are held until it has ended.
    private readonly StringWriter _heldErrors = new();

    private Pager(Process process)
    {
        (_process, Input) = (process, process.StandardInput.BaseStream);
        Console.SetError(_heldErrors);
    }

    public Stream Input { get; }

    public bool HasExited => _process.HasExited;

    /// <summary>Starts the pager, or says that there is none and returns null.</summary>
    public static Pager? TryStart()
    {
        string command = Environment.GetEnvironmentVariable("PAGER")?.Trim() is [_, ..] chosen ? chosen : "less -R";
        string program = command is ['"' or '\'', ..] ? command[1..].Split(command[0])[0] : command.Split(' ')[0];
        try
        {
            if (OperatingSystem.IsWindows() || IsShellCommand(program))
            {
                return new Pager(Process.Start(StartInfoFor(command, program))!);
            }
        }
        catch (Win32Exception)
        {
            // The program does not exist, or cannot be run.
        }

        ErrorOutput.Write($"The pager '{program}' was not found, so the output is not paged. Name another in PAGER.");
        return null;
    }

    /// <summary>Ends the pager's input, and waits until the user has quit it.</summary>
    public void WaitForExit()
    {
        try
        {
            Input.Dispose();
        }
        catch (IOException)
        {
            // The user has already quit the pager.
        }

        _process.WaitForExit();
    }

    public void Dispose()
    {
        WaitForExit();
        _process.Dispose();
        Console.SetError(_error);
        ErrorOutput.WriteFormatted(_heldErrors.ToString());
        _heldErrors.Dispose();
    }

    // On Unix, PAGER is a command for the shell. Windows has no such convention.
    private static ProcessStartInfo StartInfoFor(string command, string program)
    {
        int programEnd = command.IndexOf(program, StringComparison.Ordinal) + program.Length;
        ProcessStartInfo start = OperatingSystem.IsWindows()
            ? new(program, command[programEnd..].TrimStart('"', '\''))
            : new("/bin/sh", ["-c", command]);
        start.RedirectStandardInput = true;

        // Without this option, a plain "less" would show the colours as text.
        start.Environment["LESS"] = $"-R {Environment.GetEnvironmentVariable("LESS")}";
        return start;
    }

    private static bool IsShellCommand(string program)
    {
        using Process shell = Process.Start("/bin/sh", ["-c", "command -v \"$0\" >/dev/null", program]);
        shell.WaitForExit();
        return shell.ExitCode == 0;
    }
}
