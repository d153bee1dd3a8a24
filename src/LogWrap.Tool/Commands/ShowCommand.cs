using System.Text;
using LogWrap.Terminals;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;
using LogWrap.Viewer;

namespace LogWrap.Tool.Commands;

/// <summary>Shows the files. One that cannot be read is reported, and the rest are still shown.</summary>
internal sealed class ShowCommand(Settings settings, EntryPrinter printer, Press output)
{
    private const int Failure = 1;
    private const int ReaderCheckMilliseconds = 50;

    private readonly Listing _listing = new(settings, printer, output.Add);
    private readonly Warnings _warnings = new(settings);
    private int _exitCode;

    /// <returns>The exit code.</returns>
    public static int Run(Settings settings)
    {
        // LOGWRAP_WIDTH overrides a program's code, but not a flag that the same person has just typed.
        OutputTarget target = ViewerOutput.Target(usesWidthVariable: settings.Width is null);
        (Stream stream, Encoding encoding) = StandardOutput.Open();
        var printer = new EntryPrinter(settings, target);
        var command = new ShowCommand(settings, printer, new Press(printer, stream, encoding));
        bool readsPipe = settings.Files.Contains(InputFiles.StandardInput) && StandardHandles.IsInputAPipe();
        using Interrupts? interrupts = readsPipe ? new() : null;
        try
        {
            command.Show();
            return command._exitCode;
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

    private void Show()
    {
        bool isLabelled = settings.Merges || (settings.Follows && settings.Files.Length > 1);
        string[] labels = isLabelled ? InputFiles.LabelsOf(settings.Files) : [];
        _listing.Expect(labels);

        // Unless they are merged, each is opened only in its turn.
        IEnumerable<LogFile> files = settings.Files.Select((path, at) => Open(path, labels.ElementAtOrDefault(at)));
        List<LogFile> read = [];
        foreach (LogFile[] together in files.Chunk(settings.Merges ? settings.Files.Length : 1))
        {
            ShowInOrder(together);
            read.AddRange(together);
        }

        output.Flush();
        _warnings.WarnOfIdleFlags([.. read.Where(file => file.HasEntries)]);
        Follow(read.FindAll(file => !file.HasEnded));
    }

    private LogFile Open(string path, string? label) => new(path, label, new EntryFeed(
        path, settings.Follows, settings.Encoding, printer.Wanted, line => _warnings.NoteNotUtf8(path, line)));

    /// <summary>Shows what the files hold now, the earliest of their next entries first.</summary>
    private void ShowInOrder(LogFile[] files)
    {
        PriorityQueue<Entry, (DateTimeOffset Time, int File)> next = new();
        for (int index = 0; index < files.Length; index++)
        {
            Advance(index);
        }

        while (next.TryDequeue(out Entry? entry, out (DateTimeOffset Time, int File) place))
        {
            _listing.Add(entry);
            Advance(place.File);
        }

        void Advance(int index)
        {
            if (WaitForEntry(files[index]) is Entry entry)
            {
                next.Enqueue(entry, (files.Length > 1 ? files[index].Timeline.PlaceOf(entry) : default, index));
            }
        }
    }

    /// <returns>Null at the file's end, or at what is its end for now.</returns>
    private Entry? WaitForEntry(LogFile file)
    {
        Entry? entry;
        while ((entry = file.Take()) is null && !file.HasEnded && !file.HasCaughtUp)
        {
            if (!TryRefill(file, milliseconds: 0))
            {
                output.Flush();
                TryRefill(file, ReaderCheckMilliseconds);
            }
        }

        return entry;
    }

    private void Follow(List<LogFile> files)
    {
        while (files.Count > 0)
        {
            bool isIdle = true;
            foreach (LogFile file in files)
            {
                isIdle &= !TryRefill(file, milliseconds: 0);
                while (file.Take() is Entry entry)
                {
                    _listing.Add(entry);
                }
            }

            files.RemoveAll(file => file.HasEnded);
            output.Flush();
            Thread.Sleep(isIdle ? ReaderCheckMilliseconds : 0);
        }
    }

    private bool TryRefill(LogFile file, int milliseconds)
    {
        StandardOutput.ThrowIfReaderHasGone();
        bool hasChanged = file.TryRefill(milliseconds);
        if (file.HasEnded)
        {
            Close(file);
        }

        return hasChanged;
    }

    private void Close(LogFile file)
    {
        output.Flush();
        file.Dispose();
        if (file.Failure is Exception failure)
        {
            _exitCode = Failure;
            string reason = InputFiles.WhyUnread(file.Path, failure);
            Complaint.Write($"Cannot read {InputFiles.Describe(file.Path)}: {reason}");
        }
    }
}
