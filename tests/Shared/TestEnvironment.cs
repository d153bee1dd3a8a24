using System.Runtime.CompilerServices;

namespace LogWrap.Testing;

internal static class TestEnvironment
{
    private static readonly string[] Variables =
        ["COLUMNS", "LOGWRAP_WIDTH", "LOGWRAP_COLORS", "LOGWRAP_OPTIONS", "DOTNET_WATCH", "NO_COLOR", "FORCE_COLOR", "DOTNET_SYSTEM_CONSOLE_ALLOW_ANSI_COLOR_REDIRECTION", "WT_SESSION", "VTE_VERSION", "TERM_PROGRAM", "TMUX"];

    /// <summary>Keeps the developer's own terminal settings out of the tests and their child processes.</summary>
    [ModuleInitializer]
    internal static void Clear()
    {
        Array.ForEach(Variables, name => Environment.SetEnvironmentVariable(name, null));
        try
        {
            // A Windows console starts in a code page, in which emoji are shortened.
            Console.OutputEncoding = new System.Text.UTF8Encoding();
        }
        catch (IOException)
        {
            // There is no console.
        }
    }

    public static T With<T>(string name, string value, Func<T> run)
    {
        Environment.SetEnvironmentVariable(name, value);
        try
        {
            return run();
        }
        finally
        {
            Environment.SetEnvironmentVariable(name, null);
        }
    }

    /// <summary>Captures what is written to Console while <paramref name="run"/> runs.</summary>
    public static (string Output, string Error) Capture(Action run)
    {
        (TextWriter output, TextWriter error) = (Console.Out, Console.Error);
        using StringWriter capturedOutput = new(), capturedError = new();
        Console.SetOut(capturedOutput);
        Console.SetError(capturedError);
        try
        {
            run();
            return (capturedOutput.ToString(), capturedError.ToString());
        }
        finally
        {
            Console.SetOut(output);
            Console.SetError(error);
        }
    }
}
