using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Printing;

/// <summary>Works out how much of a log has to be read for the filters and the output.</summary>
internal static class ReadOptionsFactory
{
    public static ReadOptions Create(ToolOptions options, bool foldsStackTraces)
    {
        bool writesRecordsAsClef = options is { Output: OutputFormat.Clef, Summarizes: false };
        bool listsValues = options.ShowsProperties
            || options.ShownValues.Contains("Properties", StringComparer.OrdinalIgnoreCase);
        IEnumerable<string> inTemplate =
            (options.Template?.Tokens ?? []).Where(token => token.IsValue).Select(token => token.Text);
        var json = new JsonReadOptions
        {
            NeedsAllValues = listsValues || writesRecordsAsClef || options.Template is { UsesValues: true },
            ValueNames =
            [
                .. options.ShownValues.Union(options.Filter.Values.Select(rule => rule.Name))
                    .Union(options.GroupingValues).Union(inTemplate),
            ],
            NeedsText = options is { Context: 0, ShowsWholeRequests: false, Filter.Levels: [_, ..] levels }
                ? record => LevelRule.Allow(levels, record, innerLevel: null)
                : null,
            NeedsTemplate = options.Summarizes,
            NeedsJsonOfValues = writesRecordsAsClef,
            KeepsJson = options.Filter.Included is [] || listsValues
                ? null
                : text => SearchPattern.MayMatchValueIn(options.Filter.Included, text),
        };
        bool isPretty = options is { Output: OutputFormat.Pretty, Summarizes: false };
        return new ReadOptions(json, GathersStackTraces: foldsStackTraces || !isPretty)
        {
            // Such a line is shown again once it is whole, which only a person can make allowance for.
            ShowsUnfinishedLines = options.Follows && isPretty,
            KeepsRawLines = options.Output == OutputFormat.Raw,
            Zone = options.InputZone ?? TimeZoneInfo.Local,
            Patterns = options.Patterns,
            OnParsedAhead = options.Filter.SearchAhead,
        };
    }
}
