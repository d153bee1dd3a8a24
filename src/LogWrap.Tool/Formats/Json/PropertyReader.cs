using System.Buffers.Text;
using System.Text;
using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Reads a JSON record's properties and scopes into an entry, for options such as <c>--where</c>.</summary>
internal readonly struct PropertyReader(Entry entry, MessageTemplateCache templates, string[] wantedNames)
{
    // The names under which Microsoft's logging and Elastic Common Schema store the template among the properties.
    private const string OriginalFormat = "{OriginalFormat}";
    private const string MessageTemplate = "MessageTemplate";

    public void Read(in IndexedJsonObject json, in JsonRoleMap roles, JsonKeys keys)
    {
        ReadScopes(roles[JsonRole.Scopes]);
        JsonSlice values = roles[JsonRole.Values];
        JsonSlice template = roles[JsonRole.Template].HasValue ? roles[JsonRole.Template]
            : values["{OriginalFormat}"u8] is { HasValue: true } original ? original
            : values["MessageTemplate"u8];
        HashSet<string?> placeholders = [.. templates.Parse(template).Select(part => part.Placeholder?.PropertyName)];
        for (int index = 0; index < json.Count; index++)
        {
            ReadOnlySpan<byte> name = json.NameAt(index);
            JsonSlice value = json.ValueAt(index);
            if (value.IsObject && keys.RoleOf(name) == JsonRole.Values)
            {
                int first = entry.Values.Count;
                ReadMembers(value, placeholders, isScope: false);
                if (!template.HasValue && name.SequenceEqual("State"u8))
                {
                    MarkAsPossiblyRedacted(first);
                }
            }
            else if (!roles.FillsRole(name, value) || keys.RoleOf(name) == JsonRole.TraceId
                || name.SequenceEqual("SourceContext"u8))
            {
                string key = Encoding.UTF8.GetString(name);
                Add(keys == JsonKeys.Clef ? ClefName(key) : key, value, placeholders, isScope: false);
            }
            else if (value.IsObject && keys.RoleOf(name) is JsonRole.Exception or JsonRole.Error)
            {
                ReadExtraExceptionMembers(Encoding.UTF8.GetString(name), value);
            }
        }

        entry.HasTemplate = template.HasValue;
        if (Redaction.IsPossibleWith(template.ToString()))
        {
            MarkAsPossiblyRedacted(first: 0);
        }
    }

    private void MarkAsPossiblyRedacted(int first)
    {
        for (int index = first; index < entry.Values.Count; index++)
        {
            entry.Values[index] = entry.Values[index] with { MayBeRedacted = true };
        }
    }

    private void ReadExtraExceptionMembers(string name, JsonSlice exception)
    {
        var exceptionRoles = JsonRoleMap.Of(exception, JsonKeys.OfException);
        for (JsonEnumerator members = exception.Children(); members.MoveNext();)
        {
            if (members.Value.HasValue && !exceptionRoles.FillsRole(members.Name.Utf8, members.Value))
            {
                Add($"{name}.{members.Name.ToString()}", members.Value, placeholders: [], isScope: false);
            }
        }
    }

    private static string ClefName(string key) => key switch
    {
        "@i" => "EventId",
        "@tr" => "TraceId",
        "@sp" => "SpanId",
        ['@', '@', .. string rest] => "@" + rest,
        _ => key,
    };

    private void ReadScopes(JsonSlice scopes)
    {
        List<string> texts = [];
        for (JsonEnumerator items = scopes.Children(); items.MoveNext();)
        {
            JsonSlice scope = items.Value;
            JsonSlice message = scope.IsObject ? scope["Message"u8] : scope;

            // A dictionary scope's Message is only its type name. Any other scope's Message already shows its values.
            bool isMessageEnough = message.HasValue && !message.Utf8.StartsWith("System.Collections."u8);
            int first = entry.Values.Count;
            ReadMembers(scope, placeholders: [], isScope: true);
            IEnumerable<string> pairs = entry.Values.Skip(first).Select(value => $"{value.Name}={value.Value}");
            if ((isMessageEnough ? message.ToString() : string.Join(", ", pairs)) is { Length: > 0 } text)
            {
                texts.Add("=> " + text);
            }
        }

        entry.Scopes = texts.Count > 0 ? string.Join(' ', texts) : null;
    }

    private void ReadMembers(JsonSlice values, HashSet<string?> placeholders, bool isScope)
    {
        bool isFirst = true;
        for (JsonEnumerator members = values.Children(); values.IsObject && members.MoveNext(); isFirst = false)
        {
            // The first member of a scope (and of State, before .NET 10) is "Message": its rendered text, not a value.
            string name = members.Name.ToString().TrimStart('@', '$');
            bool isRenderedText = isFirst && name == "Message"
                && (isScope || entry.Message.SequenceEqual(members.Value.ToString()));
            if (name is not (OriginalFormat or MessageTemplate) && !isRenderedText)
            {
                Add(name, members.Value, placeholders, isScope);
            }
        }
    }

    private void Add(string name, JsonSlice value, HashSet<string?> placeholders, bool isScope)
    {
        // Serilog stores Microsoft's event id as an object: "EventId": {"Id": 20101, "Name": "QueryRun"}.
        JsonSlice eventId = name != "EventId" ? default : value.IsObject ? value["Id"u8] : value;
        entry.EventId ??= eventId.IsNumber && Utf8Parser.TryParse(eventId.Raw, out int id, out _) ? id : null;
        foreach (string wanted in wantedNames)
        {
            AddNested(wanted, name, value);
        }

        EntryValue added = JsonValueRenderer.ToEntryValue(name, value);
        entry.Values.Add(added with { IsInMessage = placeholders.Contains(name), IsFromScope = isScope });
    }

    /// <summary>
    /// Adds the values inside a value that a wanted name leads to. An array's items have the array's own path. They are
    /// added before the array, because --show displays the last value of a name.
    /// </summary>
    private void AddNested(string wanted, string path, JsonSlice value)
    {
        bool leadsThere = wanted.StartsWith(path, StringComparison.OrdinalIgnoreCase)
            && (wanted.Length == path.Length ? value.IsArray : wanted[path.Length] == '.');
        for (JsonEnumerator children = value.Children(); leadsThere && children.MoveNext();)
        {
            string childPath = value.IsArray ? path : $"{path}.{children.Name.ToString()}";
            AddNested(wanted, childPath, children.Value);
            if (childPath.Equals(wanted, StringComparison.OrdinalIgnoreCase))
            {
                entry.Values.Add(JsonValueRenderer.ToEntryValue(childPath, children.Value) with { IsNested = true });
            }
        }
    }
}
