using System.Globalization;
using System.Runtime.InteropServices;

namespace LogWrap.Records;

/// <summary>Composes the Pretty version of a record, for both adapters and the tool. Thread-safe.</summary>
/// <param name="inTemplate">The values that a template asks for, with their formats.</param>
/// <param name="settings">The settings, which can ask for more values, and hide others.</param>
internal sealed class PrettyComposer(IEnumerable<(string Name, string? Format)> inTemplate, PrettySettings settings)
{
    private const string AllValues = "Properties";

    [ThreadStatic]
    private static List<string>? s_cachedScopes;

    private readonly (string Name, string? Format)[] _shown =
        [.. inTemplate, .. settings.Show.Select(name => (name, (string?)null))];

    public void Compose<T>(RecordBuilder record, in T source)
        where T : struct, IPrettyRecord
    {
        if (!record.TryStartHeader(source.Header))
        {
            return;
        }

        source.AppendMessage(record);
        AppendValues(record, source);
        record.AppendLine();
        AppendScopes(record, source);
        if (source.Exception is [_, ..] exception)
        {
            record.AppendRows(exception, indent: 0);
        }
    }

    /// <summary>Appends <c>Name=value</c> for each value that is asked for, unless the message shows it.</summary>
    public void AppendValues<T>(RecordBuilder record, in T source)
        where T : struct, IPrettyRecord
    {
        if (_shown.Length == 0)
        {
            return;
        }

        using var values = RecordValues.Rent();
        try
        {
            foreach (NamedValue value in SelectValues(source, values, ShowsFrameworkContext(record)))
            {
                record.StartValue(value.Name.Span);
                var writer = new PrettyValueWriter(record);
                if (value.Number is int number)
                {
                    WriteNumber(ref writer, number, value.Format);
                }
                else
                {
                    source.WriteValue(ref writer, value.Value, value.Format);
                }
            }
        }
        catch (Exception error)
        {
            record.AppendText(" " + UserText.OfFailure("the values", error));
        }
    }

    /// <summary>Reads a record's values, and returns the values to show, in order.</summary>
    public List<NamedValue> SelectValues<T>(in T source, RecordValues values, bool showsFrameworkValues)
        where T : struct, IPrettyRecord
    {
        source.ReadValues(values);
        AddBuiltInValues(values, source.Ids);
        if (settings.MaxMessageRows is not null && source.Header.Level < RecordLevel.Warning)
        {
            ShowEvenIfInMessage(values);
        }

        int? listPosition = null;
        foreach ((string name, string? format) in _shown)
        {
            int index = values.IndexOfInAnyCase(name);
            if (index >= 0)
            {
                values.Select(index, format, position: values.Selected.Count);
            }
            else if (name.Equals(AllValues, StringComparison.OrdinalIgnoreCase))
            {
                listPosition ??= values.Selected.Count;
            }
        }

        // The named values are selected first, so that the list of the others leaves them out.
        for (int index = 0; listPosition is not null && index < values.All.Length; index++)
        {
            bool isListed = IsListed(values.All[index])
                && (showsFrameworkValues || !FrameworkScopes.Adds(values, index));
            if (isListed && values.Select(index, format: null, listPosition.Value))
            {
                listPosition++;
            }
        }

        return values.Selected;
    }

    // A trace tag stands for the scopes and values that ASP.NET Core and activity tracking add.
    private static bool ShowsFrameworkContext(RecordBuilder record) =>
        record.Level >= RecordLevel.Error || !record.ShowsTraceTag;

    // The message may be cut before the place where it shows a value that was asked for by name.
    private void ShowEvenIfInMessage(RecordValues values)
    {
        foreach ((string name, _) in _shown)
        {
            int index = values.IndexOfInAnyCase(name);
            if (index >= 0)
            {
                values.All[index].IsShown = false;
            }
        }
    }

    private bool IsListed(in NamedValue value)
    {
        foreach (string hidden in settings.Hide)
        {
            if (value.Name.Span.Equals(hidden, StringComparison.OrdinalIgnoreCase))
            {
                return false;
            }
        }

        return !value.IsShownOnlyByName;
    }

    private static void AddBuiltInValues(RecordValues values, RecordIds ids)
    {
        AddIfMissing("TraceId", ids.TraceId, number: null);
        AddIfMissing("SpanId", ids.SpanId, number: null);
        AddIfMissing("EventId", text: null, ids.EventId == 0 ? null : ids.EventId);
        AddIfMissing("ThreadId", text: null, ids.ThreadId);

        void AddIfMissing(string name, string? text, int? number)
        {
            if ((text is not null || number is not null) && values.IndexOf(name) < 0)
            {
                values.Add(new NamedValue(name.AsMemory(), text) { Number = number, IsShownOnlyByName = true });
            }
        }
    }

    private static void WriteNumber(ref PrettyValueWriter writer, int number, string? format)
    {
        Span<char> buffer = stackalloc char[16];
        CultureInfo culture = CultureInfo.InvariantCulture;
        number.TryFormat(buffer, out int length, provider: culture);
        writer.WriteLiteral(format is null ? buffer[..length] : UserText.Format(number, format, culture));
    }

    private static void AppendScopes<T>(RecordBuilder record, in T source)
        where T : struct, IPrettyRecord
    {
        // A scope's ToString may log, so the list is not in the cache while it is in use.
        List<string> scopes = s_cachedScopes ?? [];
        s_cachedScopes = null;
        bool showsAll = source.ReadScopes(scopes) || ShowsFrameworkContext(record);
        if (scopes.Count > 0)
        {
            FrameworkScopes.AppendRow(record, CollectionsMarshal.AsSpan(scopes), showsAll);
        }

        scopes.Clear();
        s_cachedScopes = scopes;
    }
}
