using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Commands;

/// <summary>Finds out whether a search that has matched nothing would match with <c>--properties</c>.</summary>
internal sealed class HiddenMatchFinder(ToolOptions options)
{
    private JsonEntryParser Parser => field ??= new(new JsonReadOptions
    {
        NeedsAllValues = true,
        ValueNames = [.. options.Filter.Values.Select(rule => rule.Name)],
    });

    private EntryFilter Filter => field ??= options.Filter with
    {
        DisplayedValues = new EntryDetails(
            options with { ShowsProperties = true },
            new PrettyComposer(inTemplate: [], PrettySettings.Default)).DisplayedTextsOf,
    };

    public bool HasFound { get; private set; }

    public void Search(Entry entry)
    {
        if (HasFound || options.Filter.Included is [] || options.ShowsProperties)
        {
            return;
        }

        if (entry.Json is byte[] json && Parser.Parse(json) is Entry whole)
        {
            whole.NearestTime = entry.NearestTime;
            HasFound = Filter.Allows(whole);
        }
        else if (!entry.ValuesSpan.IsEmpty || MatchesScopes(entry))
        {
            HasFound = Filter.Allows(entry);
        }
    }

    private bool MatchesScopes(Entry entry) =>
        entry.Scopes is string scopes && SearchPattern.AnyMatches(options.Filter.Included, scopes);
}
