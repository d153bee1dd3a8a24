using System.Text;
using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;
using LogWrap.Viewer;

namespace LogWrap.Tool.Commands;

/// <summary>Shows the files. One that cannot be read is reported, and the rest are still shown.</summary>
internal sealed class ShowCommand(ToolOptions settings, ReadOptions wanted, OutputPipeline output)
{
    private const int Failure = 1;

    private readonly InputWarnings _warnings = new(settings);
    private int _exitCode;

    /// <returns>The exit code.</returns>
    public static int Run(ToolOptions settings)
    {
        // LOGWRAP_WIDTH overrides a program's code, but not a flag that the same person has just typed.
        OutputTarget target = ViewerOutput.Target(usesWidthVariable: settings.Width is null);
        (Stream stream, Encoding encoding) = StandardOutput.Open();
        var printer = new EntryRenderer(settings, target);
        var press = new ParallelRenderer(printer, stream, encoding);
        var listing = new EntrySequencer(settings, printer, press.Add);
        using var output = new OutputPipeline(listing, press);
        var command = new ShowCommand(settings, printer.ReadOptions, output);
        bool readsPipe = settings.Files.Contains(InputFiles.StandardInput) && StandardHandles.IsInputAPipe();
        using CtrlCHandler? interrupts = readsPipe ? new() : null;
        try
        {
            command.Show();
            return command._exitCode;
        }
        catch (IOException error)
        {
            if (!StandardOutput.MeansReaderHasGone(error))
            {
                ErrorOutput.Write($"Cannot write the output: {error.Message}");
                return Failure;
            }

            return 0;
        }
    }

    private void Show()
    {
        string[] labels = settings.Labels;

        // Unless the files are merged, each is opened only when its turn comes.
        IEnumerable<LogFile> files = settings.Files.Select((path, at) => Open(path, labels.ElementAtOrDefault(at)));
        List<LogFile> opened = [];
        foreach (LogFile[] together in files.Chunk(settings.Merges ? settings.Files.Length : 1))
        {
            ShowExisting(together);
            opened.AddRange(together);
        }

        output.Flush();
        _warnings.WarnOfIneffectiveFlags([.. opened.Where(file => file.HasEntries)]);
        Follow(opened.FindAll(file => !file.HasEnded));
        output.Flush();
    }

    private LogFile Open(string path, string? label) =>
        new(new LogInput(path, settings.Follows, settings.Encoding), new LogParser(wanted), label);

    private void ShowExisting(LogFile[] files)
    {
        IEnumerable<Entry> entries = files is [LogFile only]
            ? ReadExisting(only)
            : EntryMerger.Merge(Array.ConvertAll(files, file => (ReadExisting(file).GetEnumerator(), file.MergeTimes)));
        foreach (Entry entry in entries)
        {
            output.Add(entry);
        }
    }

    /// <summary>Reads a file to its end, or a followed file to its present end.</summary>
    private IEnumerable<Entry> ReadExisting(LogFile file)
    {
        bool isWaiting = false;
        while (!file.HasEnded && !file.HasCaughtUp)
        {
            if (isWaiting)
            {
                WaitForInput();
            }

            isWaiting = !TryRead(file);
            while (file.Take() is Entry entry)
            {
                yield return entry;
            }
        }

        CloseIfEnded(file);
    }

    private void Follow(List<LogFile> files)
    {
        while (files.Count > 0)
        {
            bool hasRead = false;
            foreach (LogFile file in files)
            {
                hasRead |= TryRead(file);
                while (file.Take() is Entry entry)
                {
                    output.Add(entry);
                }

                CloseIfEnded(file);
            }

            files.RemoveAll(file => file.HasEnded);
            if (!hasRead)
            {
                WaitForInput();
            }
        }
    }

    private bool TryRead(LogFile file)
    {
        StandardOutput.ThrowIfReaderHasGone();
        bool hasRead = file.TryRead();
        _warnings.WarnOfEncoding(file);
        return hasRead;
    }

    private void WaitForInput()
    {
        output.Flush();
        LogInput.WaitForActivity(LogFile.PollMilliseconds);
    }

    private void CloseIfEnded(LogFile file)
    {
        if (!file.HasEnded)
        {
            return;
        }

        LogInput input = file.Input;
        input.Dispose();
        if (input.Failure is Exception failure)
        {
            output.Flush();
            _exitCode = Failure;
            string reason = InputFiles.WhyUnread(input.Path, failure);
            ErrorOutput.Write($"Cannot read {InputFiles.Describe(input.Path)}: {reason}");
        }
    }
}
