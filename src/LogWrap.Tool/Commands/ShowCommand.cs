using LogWrap.Terminals;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Commands;

/// <summary>Shows each file in turn. One that cannot be read is reported, and the rest are still shown.</summary>
internal sealed class ShowCommand(Settings settings, TextWriter output, OutputTarget target)
{
    private const int Failure = 1;

    // How often, while no input comes, records are checked for silence and the output for a reader.
    private const int TickMilliseconds = 50;

    private bool _hasWarned;

    /// <returns>The exit code.</returns>
    public static int Run(Settings settings)
    {
        if (settings.Width is not null)
        {
            // The variable beats a program's code, but not a flag that the same person has just typed.
            Environment.SetEnvironmentVariable("LOGWRAP_WIDTH", null);
        }

        var command = new ShowCommand(settings, StandardOutput.Open(), OutputTarget.ForStandardOutput());
        try
        {
            bool[] areShown = Array.ConvertAll(settings.Files, command.TryShow);
            return areShown.Contains(false) ? Failure : 0;
        }
        catch (IOException error)
        {
            if (!StandardOutput.MeansReaderHasGone(error))
            {
                Complaint.Write($"Cannot write the output: {error.Message}");
                return Failure;
            }

            return 0;
        }
    }

    private bool TryShow(string file)
    {
        string name = file == Settings.StandardInput ? "standard input" : $"'{file}'";
        var printer = new EntryPrinter(settings, target, output);
        var log = new LogReader(printer.Print, printer.NeedsValues, line => WarnOfEncoding(name, line));
        using var input = new ChunkReader(() => Open(file), settings.Encoding);
        while (!input.HasEnded)
        {
            if (input.TryTake(0, out ReadOnlySpan<byte> chunk) || TryWait(input, log, out chunk))
            {
                log.Add(chunk);
            }

            StandardOutput.ThrowIfReaderHasGone();
        }

        log.Finish();
        output.Flush();
        if (input.Failure is not null)
        {
            Complaint.Write($"Cannot read {name}: {Reason(file, input.Failure)}");
        }

        return input.Failure is null;
    }

    // Only time spent waiting for input is silence, and not time spent waiting for a pager.
    private bool TryWait(ChunkReader input, LogReader log, out ReadOnlySpan<byte> chunk)
    {
        output.Flush();
        long start = Environment.TickCount64;
        bool hasCome = input.TryTake(TickMilliseconds, out chunk);
        if (input.IsLive)
        {
            // At most a tick, in case the process was stopped meanwhile.
            log.PassTime(Math.Min(Environment.TickCount64 - start, TickMilliseconds));
        }

        return hasCome;
    }

    private void WarnOfEncoding(string name, long line)
    {
        if (!_hasWarned && settings.Encoding is null)
        {
            _hasWarned = true;
            output.Flush();
            Complaint.Write($"Line {line} of {name} is not UTF-8. Name its encoding with --encoding, such as 1252.");
        }
    }

    // Another program may still be writing it.
    private static Stream Open(string file) => file == Settings.StandardInput
        ? Console.OpenStandardInput()
        : new FileStream(file, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0);

    private static string Reason(string file, Exception failure) => failure switch
    {
        _ when Directory.Exists(file) => "it is a folder.",
        UnauthorizedAccessException => "permission is denied.",
        _ when file != Settings.StandardInput && !File.Exists(file) => "there is no such file.",
        _ => failure.Message,
    };
}
