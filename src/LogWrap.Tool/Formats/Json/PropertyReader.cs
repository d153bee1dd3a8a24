using System.Buffers.Text;
using System.Text;
using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Reads a JSON record's properties and scopes into an entry, for options such as <c>--where</c>.</summary>
/// <param name="entry">The entry, whose message has been read.</param>
/// <param name="template">The record's message template, if it has one.</param>
/// <param name="options">The names of the values to read.</param>
/// <param name="readsAll">Whether to read the other values too.</param>
internal readonly struct PropertyReader(Entry entry, ParsedTemplate? template, JsonReadOptions options, bool readsAll)
{
    // The names under which Microsoft's logging and Elastic Common Schema store the template among the properties.
    public static ReadOnlySpan<byte> OriginalFormat => "{OriginalFormat}"u8;

    public static ReadOnlySpan<byte> MessageTemplate => "MessageTemplate"u8;

    public void Read(in IndexedJsonObject json, in JsonRoleMap roles, JsonKeys keys)
    {
        ReadScopes(roles[JsonRole.Scopes]);
        for (int index = 0; index < json.Count; index++)
        {
            ReadOnlySpan<byte> name = json.NameAt(index);
            JsonSlice value = json.ValueAt(index);
            if (value.IsObject && keys.RoleOf(name) == JsonRole.Values)
            {
                int first = entry.Values.Count;
                ReadMembers(value, isScope: false);
                if (template is null && name.SequenceEqual("State"u8))
                {
                    MarkAsPossiblyRedacted(first);
                }
            }
            else if (!roles.FillsRole(name, value) || keys.RoleOf(name) == JsonRole.TraceId
                || name.SequenceEqual("SourceContext"u8))
            {
                Add(keys == JsonKeys.Clef ? ClefName(name) : name, value, isScope: false);
            }
            else if (value.IsObject && keys.RoleOf(name) is JsonRole.Exception or JsonRole.Error)
            {
                ReadExtraExceptionMembers(name, value);
            }
        }

        if (Redaction.IsPossibleWith(template?.Text))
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

    private void ReadExtraExceptionMembers(ReadOnlySpan<byte> name, JsonSlice exception)
    {
        var exceptionRoles = JsonRoleMap.Of(exception, JsonKeys.OfException);
        for (JsonEnumerator members = exception.Children(); members.MoveNext();)
        {
            if (members.Value.HasValue && !exceptionRoles.FillsRole(members.Name.Utf8, members.Value))
            {
                Add([.. name, (byte)'.', .. members.Name.Utf8], members.Value, isScope: false);
            }
        }
    }

    private static ReadOnlySpan<byte> ClefName(ReadOnlySpan<byte> key) => key switch
    {
        [(byte)'@', (byte)'i'] => "EventId"u8,
        [(byte)'@', (byte)'t', (byte)'r'] => "TraceId"u8,
        [(byte)'@', (byte)'s', (byte)'p'] => "SpanId"u8,
        [(byte)'@', (byte)'@', ..] => key[1..],
        _ => key,
    };

    private void ReadScopes(JsonSlice scopes)
    {
        if (!scopes.HasValue)
        {
            return;
        }

        List<string> texts = [];
        for (JsonEnumerator items = scopes.Children(); items.MoveNext();)
        {
            JsonSlice scope = items.Value;
            JsonSlice message = scope.IsObject ? scope["Message"u8] : scope;

            // A dictionary scope's Message is only its type name. Any other scope's Message already shows its values.
            bool isMessageEnough = message.HasValue && !message.Utf8.StartsWith("System.Collections."u8);
            int first = entry.Values.Count;
            ReadMembers(scope, isScope: true);
            IEnumerable<string> pairs = entry.Values.Skip(first).Select(value => $"{value.Name}={value.Value}");
            if ((isMessageEnough ? message.ToString() : string.Join(", ", pairs)) is { Length: > 0 } text)
            {
                texts.Add("=> " + text);
            }
        }

        entry.Scopes = texts.Count > 0 ? string.Join(' ', texts) : null;
    }

    private void ReadMembers(JsonSlice values, bool isScope)
    {
        bool isFirst = true;
        for (JsonEnumerator members = values.Children(); values.IsObject && members.MoveNext(); isFirst = false)
        {
            // The first member of a scope (and of State, before .NET 10) is "Message": its rendered text, not a value.
            ReadOnlySpan<byte> name = members.Name.Utf8.TrimStart("@$"u8);
            bool isRenderedText = isFirst && name.SequenceEqual("Message"u8)
                && (isScope || entry.Message.SequenceEqual(members.Value.ToString()));
            if (!name.SequenceEqual(OriginalFormat) && !name.SequenceEqual(MessageTemplate) && !isRenderedText)
            {
                Add(name, members.Value, isScope);
            }
        }
    }

    private void Add(ReadOnlySpan<byte> utf8Name, JsonSlice value, bool isScope)
    {
        // Serilog stores Microsoft's event id as an object: "EventId": {"Id": 20101, "Name": "QueryRun"}.
        JsonSlice eventId = !utf8Name.SequenceEqual("EventId"u8) ? default : value.IsObject ? value["Id"u8] : value;
        entry.EventId ??= eventId.IsNumber && Utf8Parser.TryParse(eventId.Raw, out int id, out _) ? id : null;
        entry.HasJsonValues = true;

        // The text of a scope may be made from its values, so those are always read.
        if (!readsAll && !isScope && !MayBeWanted(utf8Name))
        {
            return;
        }

        string name = Encoding.UTF8.GetString(utf8Name);
        foreach (string wanted in options.ValueNames)
        {
            AddNested(wanted, name, value);
        }

        entry.Values.Add(JsonValueRenderer.ToEntryValue(name, value) with
        {
            Json = options.NeedsJsonOfValues ? Encoding.UTF8.GetString(value.Raw) : null,
            IsInMessage = !isScope && template?.Placeholders.Contains(name) == true,
            IsFromScope = isScope,
        });
    }

    private bool MayBeWanted(ReadOnlySpan<byte> name)
    {
        foreach (string wanted in options.ValueNames)
        {
            if (name.Length <= wanted.Length && Ascii.EqualsIgnoreCase(name, wanted.AsSpan(0, name.Length)))
            {
                return true;
            }
        }

        return !Ascii.IsValid(name);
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
