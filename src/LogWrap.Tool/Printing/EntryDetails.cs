using LogWrap.Records;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Printing;

/// <summary>What --show and --properties add to an entry, beyond the values after a Pretty message.</summary>
internal sealed class EntryDetails(ToolOptions options, PrettyComposer composer)
{
    private const int Indent = 2;

    /// <summary>Returns each displayed value by itself and with its name, and any displayed scopes.</summary>
    public IEnumerable<string> DisplayedTextsOf(Entry entry)
    {
        using var values = RecordValues.Rent();
        var described = new PrettyEntry(entry, source: null, options);
        foreach (NamedValue value in composer.SelectValues(described, values, showsFrameworkValues: true))
        {
            string text = PrettyEntry.PlainTextOf(value.Number ?? value.Value);
            yield return text;
            yield return $"{value.Name}={text}";
            yield return $"{value.Name}=\"{text}\"";
        }

        foreach (EntryValue value in options.ShowsProperties ? PropertiesOf(entry) : [])
        {
            yield return value.PlainText;
            yield return $"{value.Name}: {value.Text}";
        }

        if (options.ShowsProperties && entry.Scopes is string scopes)
        {
            yield return scopes;
        }
    }

    /// <summary>Appends the values that --show asks for on a row of their own, which follows a template.</summary>
    public void AppendRowOfValues(RecordBuilder record, Entry entry)
    {
        int start = record.Position;
        record.Indent(Indent, Indent);
        composer.AppendValues(record, new PrettyEntry(entry, source: null, options));
        if (record.Position > start)
        {
            record.AppendLine();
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
            AppendRows(record, $"{{ {members} }}");
        }

        if (entry.Scopes is not null && !(entry.HasScopesFromText && options.Template is null))
        {
            AppendRows(record, entry.Scopes);
        }
    }

    private static void AppendRows(RecordBuilder record, string text)
    {
        record.Indent(Indent, Indent);
        record.AppendInRole(text, StyleRole.Scope);
        record.AppendLine();
    }

    /// <summary>Returns the values that --properties lists. A trace id may be a field and also a property.</summary>
    private IEnumerable<EntryValue> PropertiesOf(Entry entry) => entry.Values
        .Where(value => value.IsListed && !value.IsFromScope && !IsNamed(value.Name) && !IsNamed("Properties"))
        .Where(value => !options.HiddenValues.Contains(value.Name, StringComparer.OrdinalIgnoreCase))
        .DistinctBy(value => (value.Name, value.Text));

    private bool IsNamed(string name) => options.ShownValues.Contains(name, StringComparer.OrdinalIgnoreCase);
}
