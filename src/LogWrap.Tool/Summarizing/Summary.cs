using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;
using LogWrap.Unicode;

namespace LogWrap.Tool.Summarizing;

/// <summary>Groups records by what they say, or by their values, in one pass.</summary>
/// <param name="valueNames">The names of the values to group by, or none to group by message.</param>
/// <param name="libraries">The namespaces whose stack frames are not the program's own.</param>
internal sealed partial class Summary(string[] valueNames, IReadOnlyList<string> libraries)
{
    // A longer first line is data and not a sentence, and every group would have to store it.
    private const int MaxTextLength = 1000;
    private const int MaxWiderKeys = 24;
    private const int MinConstantWords = 3;

    private readonly SortedDictionary<double, GroupTable> _tablesByRank = [];
    private readonly ExceptionOriginFinder _origins = new(libraries);
    private readonly List<MessageSegment> _segments = [];
    private readonly List<ulong> _widerKeys = [];

    public long Count { get; private set; }

    /// <summary>Whether any record has a date. Otherwise the days of the groups' times mean nothing.</summary>
    public bool HasDates { get; private set; }

    /// <summary>
    /// Returns the groups, with the worst level first, and then the largest count. Among equals, the groups that say
    /// the most about a failure come first.
    /// </summary>
    public SummaryGroup[] SortedGroups() =>
    [
        .. _tablesByRank.Values.Reverse().SelectMany(table => table.Groups
            .OrderByDescending(group => (group.Count, group.Origin.Frame is not null, group.Origin.Type is not null))
            .ThenBy(group => libraries.Any(name => LevelRule.IsInNamespace(group.Category, name)))
            .ThenBy(group => group.Times.First)),
    ];

    public void Add(Entry entry)
    {
        if (entry.Kind == EntryKind.Continuation || (entry.Kind == EntryKind.Text && entry.Message.IsWhiteSpace()))
        {
            return;
        }

        Count++;
        HasDates |= entry.NearestTime is not null;
        double rank = RankOf(entry);
        if (!_tablesByRank.TryGetValue(rank, out GroupTable? table))
        {
            table = _tablesByRank[rank] = new GroupTable();
        }

        string? traceId = TraceIds.OfRequest(entry);
        SummaryGroup group = valueNames is [] ? GroupByMessage(table, entry, traceId) : GroupByValues(table, entry);
        table.Count(group, entry, traceId);
    }

    // A stack trace outside any record may be a crash. Other text with no level may be too, but usually is not.
    private static double RankOf(Entry entry) => entry.Level switch
    {
        null when entry.Kind == EntryKind.StackTrace => JustAbove(RecordLevel.Error),
        null => JustAbove(RecordLevel.Information),
        RecordLevel level => (int)level,
    };

    private static double JustAbove(RecordLevel level) => (int)level + 0.5;

    private static string? UnknownLevelOf(Entry entry) => entry.Level is null ? entry.LevelText : null;

    private static ReadOnlySpan<char> Limit(ReadOnlySpan<char> text) => text.Length <= MaxTextLength
        ? text
        : text[..(char.IsLowSurrogate(text[MaxTextLength]) ? MaxTextLength - 1 : MaxTextLength)];

    // The header's other fields say nothing about the event. A known format leaves a trace id in the message, too.
    private static ReadOnlySpan<char> FirstLineOf(ReadOnlySpan<char> message, int otherFieldsLength, string? traceId)
    {
        message = otherFieldsLength < message.Length ? message[otherFieldsLength..] : message;
        int space = message.IndexOf(' ');
        bool startsWithId = space > 0 && traceId is not null && message[..space].Trim("[]()<>").SequenceEqual(traceId);
        return LineEnds.FirstLineOf(Limit(message[(startsWithId ? space : 0)..].TrimStart()));
    }

    // "{Source}: {Message}" says nothing about an event, and "Order 17 failed" was made by interpolation.
    private static string? TemplateOf(Entry entry)
    {
        ReadOnlySpan<char> template = entry.Template;
        bool isInterpolated = !template.Contains('{') && template.ContainsAnyInRange('0', '9');
        return isInterpolated || OnlyPlaceholders().IsMatch(template) ? null : entry.Template;
    }

    [GeneratedRegex(@"^(?>\{[^}]*\}|\W)*$")]
    private static partial Regex OnlyPlaceholders();

    private SummaryGroup GroupByValues(GroupTable table, Entry entry)
    {
        var values = new (string Name, string? Text)[valueNames.Length];
        ulong key = TextHash.Of(UnknownLevelOf(entry));
        for (int index = 0; index < values.Length; index++)
        {
            List<EntryValue> found = ValueFinder.FindAll(entry, valueNames[index], expected: []);
            values[index] = (valueNames[index], found is [] ? null : Limit(found[^1].PlainText).ToString());
            key = TextHash.Of(values[index].Text, TextHash.Combine(key, found is [] ? 0UL : 1UL));
        }

        return table.Find(key, widerKeys: [])
            ?? (table.IsFull ? table.OverflowFor(entry) : table.Add(key, widerKeys: [], NewGroup()));

        SummaryGroup NewGroup() => new() { Level = entry.Level, LevelText = UnknownLevelOf(entry), Values = values };
    }

    private SummaryGroup GroupByMessage(GroupTable table, Entry entry, string? traceId)
    {
        bool isStackTrace = entry.Kind == EntryKind.StackTrace;
        ReadOnlySpan<char> exception = isStackTrace ? entry.Body.Span : entry.Exception;
        ExceptionOrigin origin = exception.IsEmpty ? default : _origins.Find(exception);
        string? template = TemplateOf(entry);
        ulong key = TextHash.Of(UnknownLevelOf(entry), TextHash.Of(entry.Category));
        key = TextHash.Of(origin.Frame, TextHash.Of(origin.Type, TextHash.Of(template, key)));

        // A record with no message may have nothing but the text of an error.
        ReadOnlySpan<char> text = entry.Message.IsEmpty && origin.Type is null ? exception : entry.Message;
        bool needsWords = template is null && !isStackTrace;
        ReadOnlySpan<char> line = needsWords ? FirstLineOf(text, entry.OtherFieldsLength, traceId) : [];
        MessageSplitter.Split(line, _segments);
        key = AddWords(key, line);

        ReadOnlySpan<ulong> widerKeys = CollectionsMarshal.AsSpan(_widerKeys);
        SummaryGroup group = table.Find(key, widerKeys) ?? (table.IsFull
            ? table.OverflowFor(entry)
            : table.Add(key, widerKeys, new SummaryGroup
            {
                Level = entry.Level,
                LevelText = UnknownLevelOf(entry),
                Category = Limit(entry.Category).ToString(),
                Template = template is null ? null : Limit(template).ToString(),
                Pattern = template is null ? new MessagePattern(line, _segments) : null,
                Origin = origin,
            }));
        group.Pattern?.Add(line, _segments);
        return group;
    }

    /// <summary>Returns the key with the line's constant words added, and sets the wider keys.</summary>
    private ulong AddWords(ulong key, ReadOnlySpan<char> line)
    {
        // The key is a sum, so that one word can be taken out of it again.
        ulong seed = TextHash.Combine(key, (ulong)_segments.Count);
        ulong sum = seed;
        _widerKeys.Clear();
        for (int index = 0; index < _segments.Count; index++)
        {
            (int start, int end, bool isVariable) = _segments[index];
            if (!isVariable)
            {
                _widerKeys.Add(TextHash.Of(line[start..end], TextHash.Combine(seed, (ulong)index)));
                sum += _widerKeys[^1];
            }
        }

        // Too little would be left of a message such as "Order placed" if one of its words were masked. A first word
        // is never masked, because it usually names the event.
        int kept = _widerKeys.Count < MinConstantWords ? _widerKeys.Count : _segments[0].IsVariable ? 0 : 1;
        _widerKeys.RemoveRange(0, kept);
        CollectionsMarshal.SetCount(_widerKeys, Math.Min(_widerKeys.Count, MaxWiderKeys));
        foreach (ref ulong word in CollectionsMarshal.AsSpan(_widerKeys))
        {
            word = sum - word;
        }

        return sum;
    }
}
