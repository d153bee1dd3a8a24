using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Commands;

/// <summary>Shows each file in turn. One that cannot be read is reported, and the rest are still shown.</summary>
internal sealed class ShowCommand(Settings settings, TextWriter output, OutputTarget target)
{
    private const int Failure = 1;
    private const int ReaderCheckMilliseconds = 50;

    private bool _hasWarned;
    private bool _hasEntries;
    private bool _hasLevels;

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
            command.WarnIfNothingWasFiltered();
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
        using Interrupts? interrupts = file == Settings.StandardInput && StandardHandles.IsInputAPipe() ? new() : null;
        using var input = new EntryFeed(
            () => Open(file), settings.Encoding, printer.Wanted, line => WarnOfEncoding(name, line));
        while (!input.HasEnded)
        {
            List<Entry>? entries = input.Take(milliseconds: 0) ?? FlushAndWait(input);
            entries?.ForEach(printer.Print);
            _hasEntries |= entries is not null;
            _hasLevels = _hasLevels || entries?.Exists(entry => entry.Level is not null) == true;
            StandardOutput.ThrowIfReaderHasGone();
        }

        output.Flush();
        if (input.Failure is not null)
        {
            Complaint.Write($"Cannot read {name}: {Reason(file, input.Failure)}");
        }

        return input.Failure is null;
    }

    private List<Entry>? FlushAndWait(EntryFeed input)
    {
        output.Flush();
        return input.Take(ReaderCheckMilliseconds);
    }

    private void WarnIfNothingWasFiltered()
    {
        if (settings.Level is not null && _hasEntries && !_hasLevels)
        {
            Complaint.Write("No line was recognised as a record with a level, so --level has hidden nothing.");
        }
    }

    private void WarnOfEncoding(string name, long line)
    {
        if (!_hasWarned && settings.Encoding is null)
        {
            _hasWarned = true;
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
