using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Commands;

/// <summary>Warns when the input is damaged or incomplete, or lacks what a flag needs.</summary>
internal sealed class InputWarnings(ToolOptions options, OutputPipeline output)
{
    private const int MaxListedIds = 10;

    private static readonly string[] BuiltInNames = ["Properties", "Category", "SourceContext", "EventId", "TraceId"];

    // A saved flag may well name something that this log lacks.
    private readonly List<LevelRule> _unmatchedRules =
        [.. options.Filter.Levels.Where(rule => rule.Namespace != "" && !options.HasSavedLevels)];

    private readonly List<(string Name, string Flag)> _unseenNames =
    [
        .. (options.HasSavedShownValues ? [] : options.ShownValues)
            .Except(BuiltInNames, StringComparer.OrdinalIgnoreCase).Select(name => (name, "--show")),
        .. options.GroupingValues.Select(name => (name, "--by")),
    ];

    private readonly HiddenMatchFinder _hiddenMatches = new(options);
    private bool _hasWarnedOfEncoding;
    private bool _hasWarnedOfJournal;
    private bool _hasCheckedFlags;
    private bool _hasCheckedMatches;
    private bool _hasSeenRequest;

    /// <summary>Notes which of the names and patterns in the flags an entry has.</summary>
    public void Inspect(Entry entry)
    {
        _hasSeenRequest = _hasSeenRequest || (options.ShowsWholeRequests && TraceIds.OfRequest(entry) is not null);
        if (!output.HasMatch)
        {
            _hiddenMatches.Search(entry);
        }

        if (_unmatchedRules.Count + _unseenNames.Count > 0)
        {
            RemoveNamesIn(entry);
        }
    }

    /// <summary>Reports what a read has found. Only a truncation is reported more than once.</summary>
    public void WarnOfLatestRead(LogReader file)
    {
        if (file.WasTruncated && !file.HasEnded)
        {
            Warn($"{InputFiles.Describe(file.Input.Path)} was truncated. Its last records may have been missed.");
        }

        if (file.LacksJournalMessages && !_hasWarnedOfJournal)
        {
            _hasWarnedOfJournal = true;
            Warn("journalctl has left out a message of over 4,096 bytes. Run it with --all.");
        }

        if (file.FirstInvalidUtf8Line is long line && options.Encoding is null && !_hasWarnedOfEncoding)
        {
            _hasWarnedOfEncoding = true;
            string name = InputFiles.Describe(file.Input.Path);
            string place = file.Input.Start == 0 ? $"Line {line}" : "A line";
            Warn($"{place} of {name} is not UTF-8. Name its encoding with --encoding, such as 1252.");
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
            Warn("No line was recognised as a record with a level, so --level has hidden nothing. "
                + "Describe the format with --pattern.");
        }

        foreach (LogReader file in files.Where(file => !file.HasDates || file.AmbiguousTime is not null))
        {
            string name = InputFiles.Describe(file.Input.Path);
            string lack = file.AmbiguousTime is string time
                ? $"Some records of {name} have an ambiguous date, such as '{time}'"
                : $"The records of {name} have no date";
            if ((options.Filter.Since ?? options.Filter.Until) is not null)
            {
                Warn($"{lack}, so --since and --until have not hidden them.");
            }

            if (options.InputZone is not null)
            {
                Warn($"{lack}, so --input-zone has not changed their times.");
            }

            if (options.Summarizes && file.AmbiguousTime is not null)
            {
                Warn($"{lack}, so the summary leaves their times out.");
            }

            if (options.Merges && files.Count > 1 && (!file.HasSortTimes || file.AmbiguousTime is not null))
            {
                Warn($"{lack}, so --merge could not put them in order.");
            }
        }
    }

    /// <summary>Reports the patterns and names that nothing has matched, once an entry has been read.</summary>
    public void WarnOfUnmatchedFlags(List<LogReader> opened)
    {
        if (!opened.Exists(file => file.HasEntries) || _hasCheckedMatches)
        {
            return;
        }

        _hasCheckedMatches = true;
        foreach (ValueRule rule in options.Filter.Values)
        {
            if (!rule.HasFoundName)
            {
                WarnOfMissingValue(rule.Name, "--where");
            }
            else if (rule.UnorderedExample is string example)
            {
                Warn($"--where has hidden records whose {rule.Name} it could not compare, such as '{example}'.");
            }
        }

        if (_hiddenMatches.HasFound && !output.HasMatch)
        {
            Warn("--grep matches only values that are not shown. Add --properties to search them.");
        }

        // --tail may have skipped the records that have a name. A log with no levels has been reported already.
        bool hasReadAll = opened.TrueForAll(file => file.Input.Start == 0);
        foreach (LevelRule rule in hasReadAll && opened.Exists(file => file.HasLevels) ? _unmatchedRules : [])
        {
            Warn($"No record has a category under '{rule.Namespace}', which --level names.");
        }

        if (hasReadAll)
        {
            _unseenNames.ForEach(value => WarnOfMissingValue(value.Name, value.Flag));
        }

        if (options.Filter.Traces is not [] && !options.Filter.Traces.Any(rule => rule.HasFoundId))
        {
            Warn("No record has a trace id, which --trace asks for.");
        }

        foreach (TraceRule rule in options.Filter.Traces.Where(rule => rule is { HasFoundId: true, HasMatched: false }))
        {
            Warn($"No trace id ends with {rule.Digits}.");
        }

        if (options.ShowsWholeRequests && !_hasSeenRequest)
        {
            Warn("No record has a trace id, so --whole-request has added nothing.");
        }

        foreach (TraceRule rule in options.Filter.Traces.Where(rule => rule.FirstRecords.Count > 1))
        {
            ListMatchingIds(rule);
        }

        foreach (LinePattern pattern in options.Patterns.Where(pattern => !pattern.HasMatched))
        {
            Warn($"No line matched --pattern '{pattern.Name}'.");
        }
    }

    private void WarnOfMissingValue(string name, string flag) =>
        Warn($"No record has a value named '{name}', which {flag} asks for. --properties shows the names.");

    private void ListMatchingIds(TraceRule rule)
    {
        int count = rule.FirstRecords.Count;
        string atLeast = count == TraceRule.MaxRememberedIds ? "at least " : "";
        Warn($"--trace {rule.Digits} matches {atLeast}{count:N0} requests. Give more digits to choose one:");
        var earliest = rule.FirstRecords.OrderBy(pair => pair.Value.NearestTime).Take(MaxListedIds);
        foreach ((string id, Entry first) in earliest)
        {
            string time = first.NearestTime is null ? $"{first.TimeText}" : $"{first.NearestTime:yyyy-MM-dd HH:mm:ss}";
            ErrorOutput.WriteFormatted(ErrorOutput.Escape($"  {id}  {time}".TrimEnd()));
        }
    }

    // This is a method of its own so that its closures are not allocated once every name has been seen.
    private void RemoveNamesIn(Entry entry)
    {
        _unmatchedRules.RemoveAll(rule => rule.AppliesTo(entry.Category));
        _unseenNames.RemoveAll(value => ValueFinder.FindAll(entry, value.Name, expected: []) is not []);
    }

    private void Warn(string message)
    {
        // Standard error often shares a terminal with the output, where a warning must follow what was read before it.
        output.Flush();
        ErrorOutput.Write(message);
    }
}
