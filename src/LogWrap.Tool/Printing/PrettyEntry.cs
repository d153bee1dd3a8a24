using LogWrap.Records;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Printing;

/// <summary>Describes an entry for the Pretty layout.</summary>
internal readonly struct PrettyEntry(Entry entry, SourceLabel? source, ToolOptions options) : IPrettyRecord
{
    public PrettyHeader Header => new()
    {
        Source = source,
        Time = entry.Time,
        TimeFormat = options.TimeFormat,
        TimeText = entry.TimeText,
        Level = entry.Level,
        LevelText = entry.LevelText,
        Tag = TraceTag.Of(entry.TraceId),
        Category = entry.CategoryText.ToString(),
    };

    public RecordIds Ids => new(entry.TraceId, SpanId: null, entry.EventId ?? 0, ThreadId: null);

    public ReadOnlySpan<char> Exception => entry.Exception;

    // The header already shows a level that is also the message's first word.
    public void AppendMessage(RecordBuilder record) => record.AppendText(
        entry is { IsLevelInMessage: true, LevelText: string word }
            ? entry.Message[word.Length..].TrimStart(' ')
            : entry.Message);

    public void ReadValues(RecordValues values)
    {
        foreach (string name in entry.Category.IsEmpty ? [] : (string[])["Category", "SourceContext"])
        {
            values.Add(new NamedValue(name.AsMemory(), entry.CategoryText.ToString()) { IsShownOnlyByName = true });
        }

        foreach (EntryValue value in entry.Values)
        {
            // A record with no template does not say which values its message shows. Serilog quotes a string there.
            bool isQuotedInMessage = entry.Template is null && value.Text is ['"', _, _, ..]
                && entry.Message.Contains(value.Text, StringComparison.Ordinal);

            // A traceparent, and an event id that is an object, are shown as the ids that were read from them.
            object shown = value.Name == "TraceId" && entry.TraceId is string traceId ? traceId : value;
            values.Add(new NamedValue(value.Name.AsMemory(), shown)
            {
                Text = value.Value as string,
                Number = value.Name == "EventId" && entry.EventId != 0 ? entry.EventId : null,
                IsShown = value.IsInMessage || isQuotedInMessage,
                IsShownOnlyByName = !value.IsListed || value.MayBeRedacted,
            });
        }
    }

    public void WriteValue(ref PrettyValueWriter writer, object? value, string? format)
    {
        if (value is EntryValue { IsStructure: true } structure)
        {
            writer.Write(structure.Text, isQuoted: false);
        }
        else
        {
            writer.WriteLiteral(PlainTextOf(value));
        }
    }

    public bool ReadScopes(List<string> scopes)
    {
        if (entry is not { HasScopesFromText: true, Scopes: string text })
        {
            return false;
        }

        scopes.AddRange(text["=> ".Length..].Split(" => "));
        return options.ShowsProperties || options.ShownValues.Any(entry.ScopesMention);
    }

    public static string PlainTextOf(object? value) => value is EntryValue known ? known.PlainText : $"{value}";
}
