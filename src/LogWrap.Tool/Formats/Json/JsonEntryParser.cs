using System.Buffers.Text;
using System.Text;
using System.Text.Json;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Parses a JSON log record into an entry, in any format whose keys are in <see cref="JsonKeys"/>.</summary>
internal sealed class JsonEntryParser(JsonReadOptions options)
{
    private readonly List<JsonMember> _members = [];
    private readonly List<JsonMember> _valueMembers = [];
    private readonly MessageTemplateCache _templates = new();

    /// <returns>Null if the text is invalid JSON or is not a log record.</returns>
    public Entry? Parse(ReadOnlySpan<byte> text)
    {
        text = text.Trim(" \t\n"u8);
        try
        {
            return text is [(byte)'{', .., (byte)'}'] ? Parse(new IndexedJsonObject(text, _members)) : null;
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private Entry? Parse(in IndexedJsonObject json)
    {
        JsonKeys keys = IsClef(json) ? JsonKeys.Clef : JsonKeys.Others;
        var roles = new JsonRoleMap(json.Whole.Raw, keys);
        roles.AddMembers(json);
        if (keys == JsonKeys.Others && !roles[JsonRole.Message].HasValue)
        {
            // Google Cloud and Application Insights keep most of a record in a member of their own object.
            roles.AddMembers(json["jsonPayload"u8], isInGroup: true);
            roles.AddMembers(json["data"u8]["baseData"u8], isInGroup: true);
            roles.AddMembers(json["iKey"u8].HasValue ? json["tags"u8] : default, isInGroup: true);
        }

        bool hasText = roles[JsonRole.Message].HasValue || roles[JsonRole.Template].HasValue
            || roles[JsonRole.Exception].HasValue;
        bool isClef = keys == JsonKeys.Clef;
        JsonSlice time = roles[JsonRole.Time];
        bool hasTime = time.IsNumber || time.Raw.Contains((byte)':')
            || TimeParser.TryReadWhole(time.Utf8, out _, out _);
        bool hasLevel = roles[JsonRole.Level].HasValue;
        if (!isClef && !(hasText ? hasTime || hasLevel : hasTime && hasLevel))
        {
            return null;
        }

        var entry = new Entry { Kind = ClefDetails.KindOf(roles[JsonRole.Details]) };
        ReadHeader(roles, entry);
        ReadLevel(json, roles[JsonRole.Level], isClef, entry);
        bool hasLoggerHeader = hasLevel && (hasTime || entry.EventId is not null);
        entry.HasLoggerFields =
            isClef || (hasLoggerHeader && (!entry.Category.IsEmpty || roles[JsonRole.Template].HasValue));
        entry.HasJsonText = hasText;
        bool needsText = options.NeedsText?.Invoke(entry) != false || roles[JsonRole.Details].HasValue;
        if (needsText)
        {
            ReadText(json, roles, entry);
        }

        ReadOptionalParts(json, roles, keys, entry, needsText);
        if (roles[JsonRole.Details].HasValue)
        {
            ClefDetails.Read(roles[JsonRole.Details], entry);
        }

        return entry;
    }

    // For a record with no time, --output clef writes the level first.
    private static bool IsClef(in IndexedJsonObject json) =>
        json["@t"u8].IsString || (json.Count > 0 && json.NameAt(0).SequenceEqual("@l"u8) && json["@m"u8].IsString);

    private void ReadText(in IndexedJsonObject json, in JsonRoleMap roles, Entry entry)
    {
        if (roles[JsonRole.Message].HasValue)
        {
            roles[JsonRole.Message].AppendTo(entry.Body);
        }
        else
        {
            JsonSlice nested = roles[JsonRole.Values];
            IndexedJsonObject values = nested.HasValue ? new(nested.Raw, _valueMembers) : json;
            MessagePart[] template = _templates.Parse(roles[JsonRole.Template])?.Parts ?? [];
            MessageRenderer.Append(entry.Body, template, values, roles[JsonRole.Renderings]);
        }

        entry.ExceptionStart = entry.Body.Length;
        JsonExceptionRenderer.Append(entry.Body, roles);
    }

    // The values that flags name are read even for a hidden record, because a name that never occurs gets a warning.
    private void ReadOptionalParts(
        in IndexedJsonObject json, in JsonRoleMap roles, JsonKeys keys, Entry entry, bool mayBeShown)
    {
        // A record with no message shows its values instead.
        bool needsAllValues = mayBeShown && (options.NeedsAllValues || entry.Body.Length == 0);
        bool needsValues = needsAllValues || options.ValueNames.Length > 0;
        if (needsValues || (mayBeShown && options.NeedsTemplate))
        {
            ParsedTemplate? template = _templates.Parse(TemplateOf(roles));
            entry.Template = template?.Text;
            if (needsValues)
            {
                new PropertyReader(entry, template, options, needsAllValues).Read(json, roles, keys);
            }
        }

        if (mayBeShown && options.KeepsJson?.Invoke(json.Whole.Raw) == true)
        {
            entry.Json = json.Whole.Raw.ToArray();
        }
    }

    private static JsonSlice TemplateOf(scoped in JsonRoleMap roles)
    {
        JsonSlice values = roles[JsonRole.Values];
        return roles[JsonRole.Template].HasValue ? roles[JsonRole.Template]
            : values[PropertyReader.OriginalFormat] is { HasValue: true } original ? original
            : values[PropertyReader.MessageTemplate];
    }

    private static void ReadHeader(in JsonRoleMap roles, Entry entry)
    {
        TimeParser.SetEntryTime(entry, roles[JsonRole.Time].Utf8);
        entry.EventId = Utf8Parser.TryParse(roles[JsonRole.EventId].Raw, out int id, out _) ? id : null;

        entry.TraceId = TraceIds.Of(roles[JsonRole.TraceId].Utf8)
            ?? TraceIds.FindIn(roles[JsonRole.Scopes].Raw) ?? TraceIds.FindIn(roles[JsonRole.Values].Raw);

        // Serilog's formatters store the category among the record's values, as SourceContext.
        JsonSlice category = roles[JsonRole.Category];
        category = category.HasValue ? category : roles[JsonRole.Values]["SourceContext"u8];
        (category.HasValue ? category : roles[JsonRole.Values]["CategoryName"u8]).AppendTo(entry.CategoryText);
    }

    private static void ReadLevel(in IndexedJsonObject json, JsonSlice level, bool isClef, Entry entry)
    {
        if (!level.HasValue)
        {
            entry.Level = isClef ? RecordLevel.Information : null;
            return;
        }

        // 0 is Trace in .NET but Emergency in syslog, so a single digit is parsed only under .NET's LogLevel or @l key.
        bool isDigit = level.Utf8 is [>= (byte)'0' and <= (byte)'9'];
        entry.Level = isDigit && !isClef && !HasLogLevelKey(json) ? null : LevelNames.Parse(level.Utf8);
        entry.LevelText = entry.Level is null ? level.ToString() : null;
    }

    private static bool HasLogLevelKey(in IndexedJsonObject json)
    {
        for (int index = 0; index < json.Count; index++)
        {
            if (Ascii.EqualsIgnoreCase(json.NameAt(index), "LogLevel"u8))
            {
                return true;
            }
        }

        return false;
    }
}
