using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Commands;

/// <summary>Says where the input does not let the flags do what they ask.</summary>
internal sealed class Warnings(Settings settings)
{
    private bool _hasWarnedOfEncoding;

    /// <summary>Reports the first line, of all the files, that is not UTF-8.</summary>
    public void WarnOfEncoding(LogFile file)
    {
        if (file.FirstInvalidUtf8Line is long line && settings.Encoding is null && !_hasWarnedOfEncoding)
        {
            _hasWarnedOfEncoding = true;
            string name = InputFiles.Describe(file.Input.Path);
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
            string lack = $"No record of {InputFiles.Describe(file.Input.Path)} has a date that starts with the year";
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
