using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Commands;

/// <summary>Warns when the input is not valid UTF-8, or lacks the levels or dates that a flag needs.</summary>
internal sealed class InputWarnings(ToolOptions options, OutputPipeline output)
{
    private bool _hasWarnedOfEncoding;
    private bool _hasCheckedFlags;

    /// <summary>Reports the first line that is not valid UTF-8. The warning is given once for all the files.</summary>
    public void WarnOfEncoding(LogReader file)
    {
        if (file.FirstInvalidUtf8Line is long line && options.Encoding is null && !_hasWarnedOfEncoding)
        {
            _hasWarnedOfEncoding = true;
            string name = InputFiles.Describe(file.Input.Path);
            Warn($"Line {line} of {name} is not UTF-8. Name its encoding with --encoding, such as 1252.");
        }
    }

    /// <summary>Checks the flags once, on the first call at which any file has shown an entry.</summary>
    public void WarnOfIneffectiveFlags(List<LogReader> opened)
    {
        List<LogReader> files = opened.FindAll(file => file.HasEntries);
        if (files.Count == 0 || _hasCheckedFlags)
        {
            return;
        }

        _hasCheckedFlags = true;
        if (options.Filter.Levels.Length > 0 && !files.Any(file => file.HasLevels))
        {
            Warn("No line was recognised as a record with a level, so --level has hidden nothing.");
        }

        foreach (LogReader file in files.Where(file => !file.HasDates))
        {
            string lack = $"No record of {InputFiles.Describe(file.Input.Path)} has a date that starts with the year";
            if ((options.Filter.Since ?? options.Filter.Until) is not null)
            {
                Warn($"{lack}, so --since and --until have hidden none.");
            }

            if (options.Merges && files.Count > 1 && !file.MergeTimes.HasTimes)
            {
                Warn($"{lack}, so --merge has shown them all first.");
            }
        }
    }

    private void Warn(string message)
    {
        // Standard error often shares a terminal with the output, where a warning must follow what was read before it.
        output.Flush();
        ErrorOutput.Write(message);
    }
}
