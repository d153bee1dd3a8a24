using System.Buffers.Text;
using System.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Reads a JSON record's values and scopes, for the few flags that ask for them.</summary>
internal readonly struct PropertyReader(Entry entry, MessageTemplateCache templates)
{
    // Where Microsoft's logging and ECS keep the template among the values.
    private const string OriginalFormat = "{OriginalFormat}";
    private const string MessageTemplate = "MessageTemplate";

    public void Read(in IndexedJsonObject json, in JsonRoleMap parts, JsonKeys keys)
    {
        ReadScopes(parts[JsonRole.Scopes]);
        JsonSlice values = parts[JsonRole.Values];
        JsonSlice template = parts[JsonRole.Template].HasValue ? parts[JsonRole.Template]
            : values["{OriginalFormat}"u8] is { HasValue: true } original ? original
            : values["MessageTemplate"u8];
        MessagePart[] shown = templates.Parse(template);
        for (int index = 0; index < json.Count; index++)
        {
            ReadOnlySpan<byte> name = json.NameAt(index);
            JsonSlice value = json.ValueAt(index);
            if (value.IsObject && keys.RoleOf(name) == JsonRole.Values)
            {
                ReadMembers(value, shown, isScope: false);
            }
            else if (!parts.Holds(name, value) || name.SequenceEqual("SourceContext"u8))
            {
                string key = Encoding.UTF8.GetString(name);
                Add(keys == JsonKeys.Clef ? ClefName(key) : key, value, shown, isScope: false);
            }
            else if (value.IsObject && keys.RoleOf(name) is JsonRole.Exception or JsonRole.Error)
            {
                ReadOtherParts(Encoding.UTF8.GetString(name), value);
            }
        }
    }

    private void ReadOtherParts(string name, JsonSlice exception)
    {
        var shown = JsonRoleMap.Of(exception, JsonKeys.OfException);
        for (JsonEnumerator members = exception.Children(); members.MoveNext();)
        {
            if (members.Value.HasValue && !shown.Holds(members.Name.Utf8, members.Value))
            {
                Add($"{name}.{members.Name.ToString()}", members.Value, shown: [], isScope: false);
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

            // A dictionary's message is the name of its type. Any other says all that its values do.
            bool saysAll = message.HasValue && !message.Utf8.StartsWith("System.Collections."u8);
            int first = entry.Values.Count;
            ReadMembers(scope, shown: [], isScope: true);
            IEnumerable<string> pairs = entry.Values.Skip(first).Select(value => $"{value.Name}={value.Value}");
            texts.Add("=> " + (saysAll ? message.ToString() : string.Join(", ", pairs)));
        }

        entry.Scopes = texts.Count > 0 ? string.Join(' ', texts) : null;
    }

    private void ReadMembers(JsonSlice values, MessagePart[] shown, bool isScope)
    {
        bool isFirst = true;
        for (JsonEnumerator members = values.Children(); values.IsObject && members.MoveNext(); isFirst = false)
        {
            // A scope, and before .NET 10 a state, starts with its own text.
            string name = members.Name.ToString().TrimStart('@', '$');
            bool isOwnText = isFirst && name == "Message"
                && (isScope || entry.Message.SequenceEqual(members.Value.ToString()));
            if (name is not (OriginalFormat or MessageTemplate) && !isOwnText)
            {
                Add(name, members.Value, shown, isScope);
            }
        }
    }

    private void Add(string name, JsonSlice value, MessagePart[] shown, bool isScope)
    {
        // Serilog keeps Microsoft's event id as a structure.
        JsonSlice eventId = name != "EventId" ? default : value.IsObject ? value["Id"u8] : value;
        entry.EventId ??= eventId.IsNumber && Utf8Parser.TryParse(eventId.Raw, out int id, out _) ? id : null;
        bool isShown = isScope || name == "SourceContext" || MessageTemplateCache.Names(shown, name);
        entry.Values.Add(JsonValueRenderer.ToValue(name, value, isShown));
    }
}
