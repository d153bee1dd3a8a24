using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;
using LogWrap.Viewer;

namespace LogWrap.Tool.Commands;

/// <summary>Reads and shows the files. An unreadable file is reported, and the other files are still shown.</summary>
internal sealed class ShowCommand(ToolOptions options, ReadOptions readOptions, OutputPipeline output)
{
    private readonly InputWarnings _warnings = new(options, output);
    private int _exitCode;

    /// <summary>Runs the command, and returns the exit code.</summary>
    public static int Run(ToolOptions options)
    {
        // LOGWRAP_WIDTH overrides a width set in a program's code, but must not override the user's own --width.
        OutputTarget target = ViewerOutput.Target(usesWidthVariable: options.Width is null);
        var standardOutput = StandardOutput.Open();
        var renderer = new EntryRenderer(options, target, standardOutput.Encoding);
        var parallelRenderer = new ParallelRenderer(renderer, standardOutput);
        var sequencer = new EntrySequencer(options, renderer, parallelRenderer.Add);
        using var output = new OutputPipeline(sequencer, parallelRenderer);
        var command = new ShowCommand(options, renderer.ReadOptions, output);
        bool readsPipe = options.Files.Contains(InputFiles.StandardInput) && StandardHandles.IsInputAPipe();
        bool colorsTerminal = !Console.IsOutputRedirected && target.UsesColor(options.Color);
        using var signals = new SignalHandler(ignoresFirstCtrlC: readsPipe, colorsTerminal ? standardOutput : null);
        command.Show();
        return command._exitCode;
    }

    private void Show()
    {
        string[] labels = options.Labels;

        // Unless the files are merged, each is opened only when its turn comes.
        IEnumerable<LogReader> files = options.Files.Select((path, i) => Open(path, labels.ElementAtOrDefault(i)));
        List<LogReader> opened = [];
        foreach (LogReader[] group in files.Chunk(options.Merges ? options.Files.Length : 1))
        {
            ShowExisting(group);
            opened.AddRange(group);
        }

        _warnings.WarnOfIneffectiveFlags(opened);
        Follow(opened.FindAll(file => !file.HasEnded));
        output.Flush();

        // A followed pipe has shown nothing when following starts, so its flags can be checked only now.
        _warnings.WarnOfIneffectiveFlags(opened);
        _warnings.WarnOfUnusedPatterns();
    }

    private LogReader Open(string path, string? label) =>
        new(new LogInput(path, options.Follows, options.Encoding), new LogParser(readOptions), label);

    private void ShowExisting(LogReader[] files)
    {
        IEnumerable<Entry> entries = files is [LogReader only]
            ? ReadExisting(only)
            : EntryMerger.Merge(Array.ConvertAll(files, file => (ReadExisting(file).GetEnumerator(), file.MergeTimes)));
        foreach (Entry entry in entries)
        {
            output.Add(entry);
        }
    }

    /// <summary>Reads a file to its end, or a followed file to its current end.</summary>
    private IEnumerable<Entry> ReadExisting(LogReader file)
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

    private void Follow(List<LogReader> files)
    {
        while (files.Count > 0)
        {
            bool hasRead = false;
            foreach (LogReader file in files)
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

    private bool TryRead(LogReader file)
    {
        StandardOutput.ThrowIfReaderHasGone();
        bool hasRead = file.TryRead();
        _warnings.WarnOfEncoding(file);
        return hasRead;
    }

    private void WaitForInput()
    {
        output.Flush();
        LogInput.WaitForActivity(LogReader.PollMilliseconds);
    }

    private void CloseIfEnded(LogReader file)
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
            _exitCode = Application.FailureExitCode;
            string reason = InputFiles.DescribeFailure(input.Path, failure);
            ErrorOutput.Write($"Cannot read {InputFiles.Describe(input.Path)}: {reason}");
        }
    }
}
