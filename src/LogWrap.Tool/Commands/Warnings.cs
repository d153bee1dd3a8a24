using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Commands;

/// <summary>Says, once each, where the input does not let the flags do what they ask.</summary>
internal sealed class Warnings(Settings settings)
{
    private int _linesNotUtf8;
    private bool _hasEntries;
    private bool _hasLevels;
    private bool _hasDates;

    public void Note(Entry entry)
    {
        _hasEntries = true;
        _hasLevels |= entry.Level is not null;
        _hasDates |= entry.NearestTime is not null;
    }

    /// <summary>Any file's thread may call it.</summary>
    public void NoteNotUtf8(string path, long line)
    {
        if (settings.Encoding is null && Interlocked.Exchange(ref _linesNotUtf8, 1) == 0)
        {
            string name = InputFiles.Describe(path);
            Complaint.Write($"Line {line} of {name} is not UTF-8. Name its encoding with --encoding, such as 1252.");
        }
    }

    public void WarnOfIdleFilters()
    {
        if (_hasEntries && !_hasLevels && settings.Filters.Levels.Length > 0)
        {
            Complaint.Write("No line was recognised as a record with a level, so --level has hidden nothing.");
        }

        if (_hasEntries && !_hasDates && (settings.Filters.Since ?? settings.Filters.Until) is not null)
        {
            Complaint.Write("No record has a date that starts with the year, so --since and --until have hidden none.");
        }
    }
}
