using System.Buffers;
using System.Diagnostics.CodeAnalysis;
using System.Text.Encodings.Web;
using System.Text.Json;
using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Summarizing;

namespace LogWrap.Tool.Printing;

/// <summary>Writes entries, or a summary's groups, in Serilog's Compact Log Event Format (CLEF).</summary>
[SuppressMessage("Design", "CA1001", Justification = "The JSON writer holds only memory.")]
internal sealed class ClefWriter : IEntryWriter
{
    private static readonly string[] LevelNames = ["Verbose", "Debug", "Information", "Warning", "Error", "Fatal"];

    private readonly LineOutput _output;
    private readonly ArrayBufferWriter<byte> _line = new();
    private readonly Utf8JsonWriter _json;
    private readonly HashSet<string> _writtenNames = [];

    public ClefWriter(LineOutput output)
    {
        // The default encoder escapes every letter outside ASCII, which would keep grep from finding it.
        _json = new Utf8JsonWriter(_line, new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping });
        _output = output;
    }

    public void Add(SelectedEntry selected)
    {
        Entry entry = selected.Entry;
        StartObject(entry.Time, entry.TimeText, entry.Level, entry.LevelText);
        _json.WriteString("@m", entry.Message);
        WriteIfPresent("@mt", entry.Template);
        WriteIfPresent("@x", entry.Exception);
        WriteTraceId(entry.TraceId);
        WriteIfPresent("SourceContext", entry.Category);
        WriteValues(entry);
        if (entry.EventId is int eventId and not 0 && _writtenNames.Add("EventId"))
        {
            _json.WriteNumber("EventId", eventId);
        }

        ClefDetails.Write(_json, entry);
        EndObject();
    }

    /// <summary>Writes a group as a record at the group's first time.</summary>
    public void Add(SummaryGroup group, bool hasDates)
    {
        string? first = hasDates ? null : $"{group.Times.First:HH:mm:ss.FFFFFFF}";
        StartObject(hasDates ? group.Times.First : null, first, group.Level, group.LevelText);
        _json.WriteString("@m", SummaryText.MessageOf(group));
        WriteIfPresent("@mt", group.Template);
        WriteTraceId(group.LatestTraceId);
        WriteIfPresent("SourceContext", group.Category);
        WriteIfPresent("ExceptionType", group.Origin.Type);
        WriteIfPresent("Frame", group.Origin.Frame);
        _json.WriteNumber("Count", group.Count);
        _json.WriteNumber(group.HasMoreRequests ? "MinRequests" : "Requests", group.RequestCount);
        WriteTime("LastTime", hasDates ? group.Times.Last : null, $"{group.Times.Last:HH:mm:ss.FFFFFFF}");
        _writtenNames.UnionWith(["Count", "Requests", "LastTime"]);
        foreach ((string name, string? text) in group.Values.Where(value => _writtenNames.Add(value.Name)))
        {
            _json.WriteString(KeyOf(name), text);
        }

        EndObject();
    }

    public void Flush() => _output.Flush();

    private static string KeyOf(string name) => name is ['@', ..] ? "@" + name : name;

    // CLEF takes a missing level for Information, so an entry with no level gets an empty one.
    private void StartObject(DateTimeOffset? time, string? timeText, RecordLevel? level, string? levelText)
    {
        _json.WriteStartObject();
        WriteTime("@t", time, timeText);
        _json.WriteString("@l", level is RecordLevel known ? LevelNames[(int)known] : levelText ?? "");
    }

    private void EndObject()
    {
        _json.WriteEndObject();
        _json.Flush();
        _line.Write("\n"u8);
        _output.Write(_line.WrittenSpan);
        _line.ResetWrittenCount();
        _json.Reset();
        _writtenNames.Clear();
    }

    // A time with no date stays as it was written, because any date would be invented.
    private void WriteTime(string key, DateTimeOffset? time, string? text)
    {
        if (time is DateTimeOffset known)
        {
            _json.WriteString(key, $"{known.UtcDateTime:O}");
        }
        else
        {
            WriteIfPresent(key, text);
        }
    }

    private void WriteTraceId(string? id)
    {
        if (id is not null)
        {
            _json.WriteString(id.Length == TraceIds.W3CLength && id.All(char.IsAsciiHexDigit) ? "@tr" : "TraceId", id);
            _writtenNames.Add("TraceId");
        }
    }

    private void WriteIfPresent(string key, ReadOnlySpan<char> text)
    {
        if (!text.IsEmpty)
        {
            _json.WriteString(key, text);
            _writtenNames.Add(key);
        }
    }

    // Of two values with one name, the later is the more specific.
    private void WriteValues(Entry entry)
    {
        IEnumerable<EntryValue> latestFirst = Enumerable.Reverse(entry.Values)
            .Where(value => !value.IsNested && _writtenNames.Add(KeyOf(value.Name)));
        foreach (EntryValue value in latestFirst.Reverse())
        {
            bool isSpanId =
                value is { Name: "SpanId", PlainText.Length: 16 } && TraceIds.IsHexadecimal(value.PlainText);
            _json.WritePropertyName(isSpanId ? "@sp" : KeyOf(value.Name));
            if (value.Json is string json)
            {
                // The JSON has been validated, so a line break in it can only be white space between tokens.
                _json.WriteRawValue(json.Replace('\n', ' ').Replace('\r', ' '), skipInputValidation: true);
            }
            else
            {
                _json.WriteStringValue(value.PlainText);
            }
        }
    }
}
