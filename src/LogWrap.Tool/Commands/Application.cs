using System.Runtime.CompilerServices;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Commands;

/// <summary>Runs the tool, and reports a problem with the process's streams or limits in one line.</summary>
internal static class Application
{
    public const int FailureExitCode = 1;

    // The runtime opens files whenever it loads an assembly or starts a thread, and aborts if it cannot.
    private static readonly int ReservedFiles = RuntimeFeature.IsDynamicCodeSupported ? 64 : 8;

    public static int Run(string[] arguments)
    {
        if (StandardHandles.IsClosed(2))
        {
            Console.SetError(TextWriter.Null);
        }

        if (StandardHandles.IsClosed(1))
        {
            return Fail("Cannot write the output: standard output is closed.");
        }

        StandardHandles.RaiseLimitOnOpenFiles();
        try
        {
            return CanOpenFiles(1) ? CommandLineParser.Run(arguments, Show) : FailureExitCode;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return Fail($"Cannot write the output: {error.GetBaseException().Message}");
        }
    }

    private static int Show(ToolOptions options)
    {
        if (options.Explains)
        {
            return ExplainCommand.Run(options, Console.Out);
        }

        bool opensAllAtOnce = options.Files.Length > 1 && (options.Merges || options.Follows);
        return !opensAllAtOnce || CanOpenFiles(options.Files.Length) ? ShowCommand.Run(options) : FailureExitCode;
    }

    private static bool CanOpenFiles(int count)
    {
        bool canOpen = StandardHandles.CanOpen(count + ReservedFiles);
        if (!canOpen)
        {
            ErrorOutput.Write("Too many open files. Raise the limit with 'ulimit -n'.");
        }

        return canOpen;
    }

    private static int Fail(string message)
    {
        ErrorOutput.Write(message);
        return FailureExitCode;
    }
}
