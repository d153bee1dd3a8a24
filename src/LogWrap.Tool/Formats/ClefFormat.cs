using System.Buffers.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;
using Serilog.Parsing;

namespace LogWrap.Tool.Formats;

/// <summary>The compact log event format, which Serilog's compact formatters write.</summary>
internal static class ClefFormat
{
    public static bool TryRead(in JsonRecord json, Entry entry, MessageTemplates templates, bool needsValues)
    {
        JsonSlice time = json["@t"u8];
        if (!time.IsString)
        {
            return false;
        }

        Times.Set(entry, time.Utf8);
        JsonSlice level = json["@l"u8];
        RecordLevel? knownLevel = level.HasValue ? LevelNames.Parse(level.Utf8) : RecordLevel.Information;
        entry.Level = knownLevel ?? RecordLevel.Information;
        json["SourceContext"u8].AppendTo(entry.CategoryText);

        JsonSlice template = json["@mt"u8];
        MessagePart[] parts = templates.Parse(template);
        if (template.IsString)
        {
            AppendMessage(json, parts, entry.Body);
        }
        else
        {
            json["@m"u8].AppendTo(entry.Body);
        }

        entry.ExceptionStart = entry.Body.Length;
        json["@x"u8].AppendTo(entry.Body);
        if (needsValues || entry.Body.Length == 0)
        {
            ReadValues(json, parts, entry, isLevelShown: knownLevel is not null);
        }

        return true;
    }

    private static void AppendMessage(in JsonRecord json, MessagePart[] parts, TextField text)
    {
        // There is one rendering for each hole that has a format, in order.
        JsonChildren renderings = json["@r"u8].Children();
        foreach (MessagePart part in parts)
        {
            bool isRendered = part.Hole?.Format is not null && renderings.MoveNext();
            JsonSlice value = part.Name is null ? default : json[part.Name];
            if (part.Hole is null || value.Raw.IsEmpty)
            {
                text.Append(part.Text);
                continue;
            }

            int start = text.Length;
            bool isScalar = !value.IsObject && !value.IsArray;
            ValueText.Append(text, isRendered && isScalar ? renderings.Value : value, part.Hole.Format);
            if (part.Hole.Alignment is Alignment alignment)
            {
                text.Pad(start, alignment.Width, before: alignment.Direction == AlignmentDirection.Right);
            }
        }
    }

    private static void ReadValues(in JsonRecord json, MessagePart[] parts, Entry entry, bool isLevelShown)
    {
        // Serilog keeps Microsoft's event id as a structure.
        JsonSlice eventId = json["EventId"u8] is { IsObject: true } structure ? structure["Id"u8] : json["@i"u8];
        entry.EventId = eventId.IsNumber && Utf8Parser.TryParse(eventId.Raw, out int id, out _) ? id : null;
        for (JsonChildren members = json.Whole.Children(); members.MoveNext();)
        {
            string? name = members.Name.ToString() switch
            {
                "@t" or "@m" or "@mt" or "@x" or "@r" => null,
                "@l" => isLevelShown ? null : "Level",
                "@i" => "EventId",
                "@tr" => "TraceId",
                "@sp" => "SpanId",
                ['@', '@', .. string rest] => "@" + rest,
                string other => other,
            };
            if (name is not null)
            {
                bool isShown = name == "SourceContext" || MessageTemplates.Names(parts, name);
                entry.Values.Add(ValueText.ToValue(name, members.Value, isShown));
            }
        }
    }
}
