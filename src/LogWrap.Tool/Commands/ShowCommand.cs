using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Commands;

/// <summary>Reads and shows the files. An unreadable file is reported, and the other files are still shown.</summary>
internal sealed class ShowCommand(
    ToolOptions options, EntryRenderer renderer, OutputPipeline output, StandardOutput standardOutput)
{
    // The bytes that all merged files together read ahead. Their entries take about ten times as much memory.
    private const int ReadAheadBudget = 512 * 1024;
    private const int MinChunkLength = 1024;

    // Each poll of a file takes a few system calls, so very many files are polled less often.
    private const int MaxPollsPerSecond = 2000;

    // A deleted match is closed to free its space. It looks like a renamed file, which its writer may still be using.
    private const int GoneFileMilliseconds = 60_000;

    private readonly InputWarnings _warnings = new(options, output);
    private readonly List<LogReader> _opened = [];
    private int _exitCode;
    private volatile bool _isInterrupted;

    /// <summary>Runs the command, and returns the exit code.</summary>
    public static int Run(ToolOptions options)
    {
        // LOGWRAP_WIDTH overrides a width set in a program's code, but must not override the user's own --width.
        var exceptions = new ExceptionHistory(TimeProvider.System);
        var target = OutputTarget.ForConsole(StandardStream.Output, exceptions, options.Width is null);
        using Pager? pager = options.UsesPager && !Console.IsOutputRedirected ? Pager.TryStart() : null;
        var standardOutput = StandardOutput.Open(pager);
        var renderer = new EntryRenderer(options, target, standardOutput.Encoding);
        bool isTerminal = !Console.IsOutputRedirected;
        IEntryWriter writer = OutputFactory.CreateWriter(options, renderer, standardOutput, isTerminal);
        IEntrySelector selector = OutputFactory.CreateSelector(options, renderer.Filter, writer);
        using var output = new OutputPipeline(selector, writer);
        var command = new ShowCommand(options, renderer, output, standardOutput);
        bool readsPipe = options.Files.Contains(InputFiles.StandardInput) && StandardHandles.IsInputAPipe();
        bool colorsTerminal = pager is null && isTerminal && target.UsesColor(options.Color);
        int ctrlCsToIgnore = pager is not null ? int.MaxValue : readsPipe || options.Summarizes ? 1 : 0;

        // A pager that is waiting for more input takes no keys, so Ctrl-C has to end the following, as it ends tail.
        Action? onCtrlC = options.Summarizes ? command.Interrupt
            : options.Follows && pager is not null ? pager.StopInput
            : null;
        using var signals = new SignalHandler(ctrlCsToIgnore, colorsTerminal ? standardOutput : null, onCtrlC);
        try
        {
            if (selector is RequestSelector requests)
            {
                command.SearchAhead(requests);
            }

            command.Show();
        }
        catch (IOException error) when (StandardOutput.MeansReaderHasGone(error))
        {
            // A reader such as head may stop early. That is no failure, but an earlier failure still counts.
        }

        bool hasPagerFailed = pager is not null && !pager.WaitForSuccess();
        return hasPagerFailed ? Application.FailureExitCode : command._exitCode;
    }

    /// <summary>Ends the reading, as if the input had ended. It can be called from any thread.</summary>
    private void Interrupt() => _isInterrupted = true;

    // A pipe can be read only once. A file that cannot be read is reported when it is read again.
    private void SearchAhead(RequestSelector requests)
    {
        foreach (string path in options.Files.Where(path => InputFiles.LengthOf(path) > 0))
        {
            var layouts = LayoutLearner.For(path, renderer.ReadOptions, options.Encoding, follows: false);
            using var input = new LogInput(path, follows: false, options.Encoding);
            var parser = new LogParser(renderer.ReadOptions, layouts);
            var file = new LogReader(input, parser, label: null) { ReadAheadLength = ReadAheadBudget };
            requests.SearchAhead(file.ReadToEnd().TakeWhile(_ => !_isInterrupted));
        }
    }

    private void Show()
    {
        string[] labels = options.Labels;
        int? tail = options.ShowsWholeRequests ? null : options.Tail;
        if (options is { Summarizes: true, Follows: true } && !Console.IsErrorRedirected)
        {
            ErrorOutput.Write("Press Ctrl-C to stop following and see the summary.");
        }

        // Unless the files are merged, each is opened only when its turn comes.
        IEnumerable<LogReader> files = options.Files.TakeWhile(_ => !_isInterrupted)
            .Select((path, index) => Open(path, labels.ElementAtOrDefault(index), tail));
        foreach (LogReader[] group in files.Chunk(options.Merges ? Math.Max(1, options.Files.Length) : 1))
        {
            ShowExisting(group);
        }

        output.ReleaseTail();
        WarnOfFlags();
        Follow(_opened.FindAll(file => !file.HasEnded));
        output.Finish();
        if (_isInterrupted && !options.Follows)
        {
            ErrorOutput.Write("The reading was interrupted, so the summary covers only a part of the log.");
        }

        // A followed pipe has shown nothing when following starts, so its flags can be checked only now.
        WarnOfFlags();
    }

    private void WarnOfFlags()
    {
        _warnings.WarnOfIneffectiveFlags(_opened);
        _warnings.WarnOfUnmatchedFlags(_opened);
    }

    private long FindTailStart(string path, int count, LayoutLearner layouts)
    {
        var finder = new TailFinder(renderer.Filter, count, options.Context, renderer.ReadOptions, options.Encoding)
        {
            IsMerged = options.Merges,
            Layouts = layouts,
        };
        return finder.FindStart(path);
    }

    private LogReader Open(string path, string? label, int? tail)
    {
        var layouts = LayoutLearner.For(path, renderer.ReadOptions, options.Encoding, options.Follows);
        long start = tail is int count ? FindTailStart(path, count, layouts) : 0;
        int share = options.Merges ? ReadAheadBudget / Math.Max(1, options.Files.Length) : ReadAheadBudget;
        var input = new LogInput(path, options.Follows, options.Encoding, start);
        var file = new LogReader(input, new LogParser(renderer.ReadOptions, layouts), label)
        {
            ReadAheadLength = Math.Max(share, MinChunkLength),
            PipeHasOldContent = options.Tail is not null,
            SetsSortTimes = options.Merges || options.Summarizes,
        };
        _opened.Add(file);
        return file;
    }

    private void ShowExisting(LogReader[] files)
    {
        IEnumerable<Entry> entries = files is [LogReader only]
            ? ReadExisting(only)
            : EntryMerger.Merge(Array.ConvertAll(files, file => ReadExisting(file).GetEnumerator()));
        foreach (Entry entry in entries)
        {
            Add(entry);
        }
    }

    private void Add(Entry entry)
    {
        _warnings.Inspect(entry);
        output.Add(entry);
    }

    /// <summary>Reads a file to its end, or a followed file to its current end.</summary>
    private IEnumerable<Entry> ReadExisting(LogReader file)
    {
        bool isWaiting = false;
        while (!file.HasEnded && !file.HasCaughtUp)
        {
            if (isWaiting)
            {
                WaitForInput(LogReader.PollMilliseconds);
            }

            standardOutput.ThrowIfReaderHasGone();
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
        var watcher = new WildcardWatcher(options.Follows ? options.FilePatterns : [], options.Files);
        while (files.Count > 0 || (watcher.HasPatterns && !_isInterrupted))
        {
            standardOutput.ThrowIfReaderHasGone();
            bool hasRead = false;
            foreach (LogReader file in files)
            {
                hasRead |= TryRead(file);
                if (file.IdleMilliseconds > GoneFileMilliseconds && watcher.IsGone(file.Input.Path))
                {
                    watcher.Forget(file.Input.Path);
                    file.Stop();
                }

                while (file.Take() is Entry entry)
                {
                    Add(entry);
                }

                CloseIfEnded(file);
            }

            files.RemoveAll(file => file.HasEnded);
            foreach (string path in watcher.FindNewFiles())
            {
                files.Add(Open(path, LabelOfNewFile(path, files), tail: null));
            }

            if (!hasRead)
            {
                WaitForInput(Math.Max(LogReader.PollMilliseconds, 1000 * files.Count / MaxPollsPerSecond));
            }
        }
    }

    private static string LabelOfNewFile(string path, List<LogReader> others) =>
        InputFiles.LabelsOf([.. others.Select(other => other.Input.Path), path])[^1];

    private bool TryRead(LogReader file)
    {
        if (_isInterrupted)
        {
            file.Stop();
            return true;
        }

        bool hasRead = file.TryRead();
        _warnings.WarnOfLatestRead(file);
        return hasRead;
    }

    private void WaitForInput(int milliseconds)
    {
        output.Flush();
        LogInput.WaitForActivity(milliseconds);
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
