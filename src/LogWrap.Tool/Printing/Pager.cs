using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace LogWrap.Tool.Printing;

/// <summary>The program that --pager shows the output in. Disposing of it waits until the user has quit it.</summary>
internal sealed class Pager : IDisposable
{
    private const int FirstSignalExitCode = 128;

    private readonly Process _process;
    private readonly TextWriter _error = Console.Error;

    // The pager owns the screen, so warnings are held until it has ended.
    private readonly StringWriter _heldErrors = new();
    private volatile bool _isStopped;

    private Pager(Process process)
    {
        (_process, Input) = (process, process.StandardInput.BaseStream);
        Console.SetError(_heldErrors);
    }

    public Stream Input { get; }

    /// <summary>On Windows, more reads the console's code page, and other pagers read UTF-8.</summary>
    public Encoding Encoding =>
        OperatingSystem.IsWindows() && !IsMore ? new UTF8Encoding() : Console.OutputEncoding;

    /// <summary>Whether the pager has exited, or should get no more input.</summary>
    public bool IsInputOver => _isStopped || _process.HasExited;

    private bool IsMore =>
        Path.GetFileNameWithoutExtension(_process.StartInfo.FileName)
            .Equals("more", StringComparison.OrdinalIgnoreCase);

    /// <summary>Starts the pager, or says that there is none and returns null.</summary>
    public static Pager? TryStart()
    {
        string[] commands = Environment.GetEnvironmentVariable("PAGER")?.Trim() is [_, ..] chosen ? [chosen]
            : OperatingSystem.IsWindows() ? ["less -R", "more"]
            : ["less -R"];
        foreach (ProcessStartInfo start in commands.SelectMany(WaysToStart))
        {
            // Without this option, a plain "less" would show the colours as text.
            start.Environment["LESS"] = $"-R {Environment.GetEnvironmentVariable("LESS")}";
            start.RedirectStandardInput = true;
            try
            {
                return new Pager(Process.Start(start)!);
            }
            catch (Win32Exception)
            {
                // The program does not exist, or cannot be run.
            }
        }

        string program = ProgramOf(commands[0]);
        ErrorOutput.Write($"The pager '{program}' was not found, so the output is not paged. Name another in PAGER.");
        return null;
    }

    /// <summary>Asks the tool to stop reading. It can be called from any thread.</summary>
    public void StopInput() => _isStopped = true;

    /// <summary>Ends the pager's input, waits until the user has quit it, and reports a failure.</summary>
    public bool WaitForSuccess()
    {
        WaitForExit();
        bool hasFailed = _process.ExitCode is > 0 and < FirstSignalExitCode && !_isStopped;
        if (hasFailed)
        {
            ErrorOutput.Write($"The pager ended with exit code {_process.ExitCode}.");
        }

        return !hasFailed;
    }

    public void Dispose()
    {
        WaitForExit();
        _process.Dispose();
        Console.SetError(_error);
        ErrorOutput.WriteFormatted(_heldErrors.ToString());
        _heldErrors.Dispose();
    }

    // A shell command may start by setting variables, as in "LESSCHARSET=utf-8 less".
    private static string ProgramOf(string command) => command is ['"' or '\'', ..]
        ? command[1..].Split(command[0])[0]
        : command.Split(' ').FirstOrDefault(word => word.Length > 0 && !word.Contains('=')) ?? command;

    private static ProcessStartInfo[] WaysToStart(string command)
    {
        // On Unix, PAGER is a command for the shell.
        string program = ProgramOf(command);
        if (!OperatingSystem.IsWindows())
        {
            return IsShellCommand(program) ? [new("/bin/sh", ["-c", command])] : [];
        }

        // Windows adds only .exe to a bare name, and its own pager is more.com.
        int programEnd = command.IndexOf(program, StringComparison.Ordinal) + program.Length;
        string arguments = command[programEnd..].TrimStart('"', '\'');
        return [new(program, arguments), new(program + ".com", arguments)];
    }

    private void WaitForExit()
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

    private static bool IsShellCommand(string program)
    {
        if (!File.Exists("/bin/sh"))
        {
            return false;
        }

        using Process shell = Process.Start("/bin/sh", ["-c", "command -v \"$0\" >/dev/null", program]);
        shell.WaitForExit();
        return shell.ExitCode == 0;
    }
}
