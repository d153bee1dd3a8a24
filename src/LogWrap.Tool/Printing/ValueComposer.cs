using System.Globalization;
using LogWrap.Records;
using LogWrap.Templates;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Printing;

/// <summary>Appends the values and scopes of an entry that its message does not show.</summary>
internal sealed class ValueComposer(ToolOptions options)
{
    private const StringComparison IgnoreCase = StringComparison.OrdinalIgnoreCase;
    private const string AllValues = "Properties";
    private const int Indent = 2;

    /// <summary>Returns the values that --show asks for and the entry has, in the order of the flags.</summary>
    private IEnumerable<EntryValue> NamedValuesOf(Entry entry) => options.ShownValues
        .SelectMany(name => Find(entry, name))
        .DistinctBy(value => value.Name)
        .Where(value => !value.IsInMessage && !AppearsInRenderedMessage(entry, value));

    /// <summary>Returns the values that --properties lists. A trace id may be a field and also a property.</summary>
    private IEnumerable<EntryValue> PropertiesOf(Entry entry) =>
        entry.Values.Where(value => !value.IsFromScope && IsUnshown(value) && !IsNamed(value.Name))
            .DistinctBy(value => (value.Name, value.Text));

    /// <summary>Returns each displayed value by itself and with its name, and any displayed scopes.</summary>
    public IEnumerable<string> DisplayedTextsOf(Entry entry)
    {
        foreach (EntryValue value in NamedValuesOf(entry))
        {
            yield return PlainTextOf(value);
            yield return $"{value.Name}={PlainTextOf(value)}";
            yield return $"{value.Name}={TextAfterName(value)}";
        }

        foreach (EntryValue value in options.ShowsProperties ? PropertiesOf(entry) : [])
        {
            yield return PlainTextOf(value);
            yield return $"{value.Name}: {value.Text}";
        }

        if (options.ShowsProperties && entry.Scopes is string scopes)
        {
            yield return scopes;
        }
    }

    /// <summary>Appends <c>Name=value</c> for each value that --show asks for.</summary>
    public void AppendNamedValues(RecordBuilder record, Entry entry)
    {
        foreach (EntryValue value in options.ShownValues is [] ? [] : NamedValuesOf(entry))
        {
            record.StartValue(value.Name);
            record.AppendText(TextAfterName(value));
        }
    }

    /// <summary>Appends the same values on a row of their own, which follows a template's rows.</summary>
    public void AppendRowOfNamedValues(RecordBuilder record, Entry entry)
    {
        if (options.ShownValues.Length > 0 && NamedValuesOf(entry).Any())
        {
            record.Indent(Indent, Indent);
            AppendNamedValues(record, entry);
            record.AppendLine();
        }
    }

    /// <summary>Appends the scopes of a text record, without those of the framework if a tag stands for them.</summary>
    public void AppendTextScopes(RecordBuilder record, Entry entry, bool hasTraceTag)
    {
        if (entry is { HasScopesFromText: true, Scopes: string scopes })
        {
            bool showsAll = options.ShowsProperties || FrameworkScopes.AreShown(entry.Level, hasTraceTag)
                || options.ShownValues.Any(name => scopes.Contains(name + ":", IgnoreCase));
            FrameworkScopes.AppendRow(record, scopes["=> ".Length..].Split(" => "), showsAll);
        }
    }

    public void AppendProperties(RecordBuilder record, Entry entry)
    {
        // A record with no message shows its properties even without --properties, or it would appear empty.
        bool replacesMessage = entry.Body.Length == 0 && !entry.Values.Exists(value => value.IsIncidental);
        if (entry.Kind != EntryKind.Record || !(options.ShowsProperties || replacesMessage))
        {
            return;
        }

        string members = string.Join(", ", PropertiesOf(entry).Select(value => $"{value.Name}: {value.Text}"));
        if (members.Length > 0)
        {
            AppendDimRows(record, $"{{ {members} }}");
        }

        if (entry.Scopes is not null && !(entry.HasScopesFromText && options.Template is null))
        {
            AppendDimRows(record, entry.Scopes);
        }
    }

    private static string PlainTextOf(EntryValue value) => value.Value as string ?? value.Text;

    private static string TextAfterName(EntryValue value)
    {
        string text = PlainTextOf(value);
        bool isQuoted = !value.IsStructure && ValueQuotes.AreNeededAfterName(text);
        return isQuoted ? $"\"{text.Replace("\"", "\\\"", StringComparison.Ordinal)}\"" : text;
    }

    private static bool IsUnshown(EntryValue value) =>
        !value.IsInMessage && !value.IsNested && value.Name != "SourceContext";

    // A record with no template does not say which values its message shows. Serilog writes a string there in quotes.
    private static bool AppearsInRenderedMessage(Entry entry, EntryValue value) =>
        !entry.HasTemplate && value.Text is ['"', _, _, ..]
        && entry.Message.Contains(value.Text, StringComparison.Ordinal);

    private static IEnumerable<EntryValue> Find(Entry entry, string name)
    {
        (string fieldName, string? field) = name.ToUpperInvariant() switch
        {
            "EVENTID" when entry.EventId is not (null or 0) =>
                ("EventId", entry.EventId.Value.ToString(CultureInfo.InvariantCulture)),
            "TRACEID" => ("TraceId", entry.TraceId),
            "CATEGORY" when !entry.Category.IsEmpty => ("Category", entry.CategoryText.ToString()),
            "SOURCECONTEXT" when !entry.Category.IsEmpty => ("SourceContext", entry.CategoryText.ToString()),
            _ => (name, null),
        };
        int index = entry.Values.FindLastIndex(value => value.Name.Equals(name, IgnoreCase));
        bool isInMessage = index >= 0 && entry.Values[index].IsInMessage;
        return field is not null && !isInMessage ? [new EntryValue(fieldName, field, field)]
            : index >= 0 ? [entry.Values[index]]
            : !name.Equals(AllValues, IgnoreCase) ? []
            : entry.Values.GroupBy(value => value.Name).Select(Enumerable.Last)
                .Where(value => IsUnshown(value) && !value.MayBeRedacted)
                .SelectMany(value => value.Name == "EventId" ? Find(entry, value.Name) : [value]);
    }

    private bool IsNamed(string name) =>
        options.ShownValues.Any(shown => shown.Equals(name, IgnoreCase) || shown.Equals(AllValues, IgnoreCase));

    private static void AppendDimRows(RecordBuilder record, string text)
    {
        record.Indent(Indent, Indent);
        record.AppendStyledText(text, RecordTemplate.Dim, RecordTemplate.DimReset);
        record.AppendLine();
    }
}
