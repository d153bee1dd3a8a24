using System.Buffers.Text;
using System.Text.Json;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Reads a record from a JSON object, in any format whose keys are in <see cref="JsonKeys"/>.</summary>
/// <param name="needsValues">Whether values are wanted besides those that the message shows.</param>
internal sealed class JsonEntryParser(bool needsValues)
{
    private readonly List<JsonMember> _members = [];
    private readonly List<JsonMember> _valueMembers = [];
    private readonly MessageTemplateCache _templates = new();

    /// <returns>False if it is broken or no log record, and the entry is then of no use.</returns>
    public bool TryRead(ReadOnlySpan<byte> text, Entry entry)
    {
        text = text.Trim(" \t\n"u8);
        try
        {
            return text is [(byte)'{', .., (byte)'}'] && TryRead(new IndexedJsonObject(text, _members), entry);
        }
        catch (JsonException)
        {
            return false;
        }
    }

    private bool TryRead(in IndexedJsonObject json, Entry entry)
    {
        JsonKeys keys = json["@t"u8].IsString ? JsonKeys.Clef : JsonKeys.Others;
        var parts = new JsonRoleMap(json.Whole.Raw, keys);
        for (int index = 0; index < json.Count; index++)
        {
            parts.Add(json.NameAt(index), json.ValueAt(index));
        }

        bool hasText = parts[JsonRole.Message].HasValue || parts[JsonRole.Template].HasValue || parts[JsonRole.Exception].HasValue;
        bool isClef = keys == JsonKeys.Clef;
        bool hasClock = parts[JsonRole.Time].IsNumber || parts[JsonRole.Time].Raw.Contains((byte)':');
        if (!hasText || !(isClef || hasClock || parts[JsonRole.Level].HasValue))
        {
            return false;
        }

        ReadHeader(parts, entry);
        ReadLevel(json, parts[JsonRole.Level], isClef, entry);
        if (parts[JsonRole.Message].HasValue)
        {
            parts[JsonRole.Message].AppendTo(entry.Body);
        }
        else
        {
            IndexedJsonObject values = parts[JsonRole.Values].HasValue ? new(parts[JsonRole.Values].Raw, _valueMembers) : json;
            MessageRenderer.Append(entry.Body, _templates.Parse(parts[JsonRole.Template]), values, parts[JsonRole.Renderings]);
        }

        entry.ExceptionStart = entry.Body.Length;
        JsonExceptionRenderer.Append(entry.Body, parts);
        if (needsValues || entry.Body.Length == 0)
        {
            new PropertyReader(entry, _templates).Read(json, parts, keys);
        }

        return true;
    }

    private static void ReadHeader(in JsonRoleMap parts, Entry entry)
    {
        JsonSlice time = parts[JsonRole.Time];
        if (time.IsNumber)
        {
            TimeParser.SetNumber(entry, time.Raw);
        }
        else
        {
            TimeParser.Set(entry, time.Utf8);
        }

        entry.EventId = Utf8Parser.TryParse(parts[JsonRole.EventId].Raw, out int id, out _) ? id : null;

        // Serilog's formatters keep it among the values.
        JsonSlice category = parts[JsonRole.Category];
        (category.HasValue ? category : parts[JsonRole.Values]["SourceContext"u8]).AppendTo(entry.CategoryText);
    }

    private static void ReadLevel(in IndexedJsonObject json, JsonSlice level, bool isClef, Entry entry)
    {
        if (!level.HasValue)
        {
            entry.Level = isClef ? RecordLevel.Information : null;
            return;
        }

        // .NET counts up from trace and syslog down from emergency, so only the key tells what a digit means.
        bool isDigit = level.Utf8 is [>= (byte)'0' and <= (byte)'9'];
        entry.Level = isDigit && !isClef && !json["LogLevel"u8].HasValue ? null : LevelNames.Parse(level.Utf8);
        entry.LevelText = entry.Level is null ? level.ToString() : null;
    }
}
