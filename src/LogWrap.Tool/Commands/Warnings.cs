using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Commands;

/// <summary>Says where the input does not let the flags do what they ask.</summary>
internal sealed class Warnings(Settings settings)
{
    private int _hasWarnedOfEncoding;

    /// <summary>Any file's thread may call it. Only the first such line is reported.</summary>
    public void NoteNotUtf8(string path, long line)
    {
        if (settings.Encoding is null && Interlocked.Exchange(ref _hasWarnedOfEncoding, 1) == 0)
        {
            string name = InputFiles.Describe(path);
            Complaint.Write($"Line {line} of {name} is not UTF-8. Name its encoding with --encoding, such as 1252.");
        }
    }

    public void WarnOfIdleFlags(LogFile[] files)
    {
        if (settings.Filters.Levels.Length > 0 && files.Length > 0 && !files.Any(file => file.HasLevels))
        {
            Complaint.Write("No line was recognised as a record with a level, so --level has hidden nothing.");
        }

        foreach (LogFile file in files.Where(file => !file.HasDates))
        {
            string lack = $"No record of {InputFiles.Describe(file.Path)} has a date that starts with the year";
            if ((settings.Filters.Since ?? settings.Filters.Until) is not null)
            {
                Complaint.Write($"{lack}, so --since and --until have hidden none.");
            }

            if (settings.Merges && files.Length > 1 && !file.Timeline.HasTimes)
            {
                Complaint.Write($"{lack}, so --merge has shown them all first.");
            }
        }
    }
}
