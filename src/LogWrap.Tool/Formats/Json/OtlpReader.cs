using System.Buffers;
using System.Text.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Turns a batch of OpenTelemetry's OTLP JSON into one flat JSON record for each of its log records.</summary>
internal static class OtlpReader
{
    /// <summary>Returns the records, or none if the text is not such a batch.</summary>
    public static List<byte[]> RecordsIn(ReadOnlySpan<byte> json)
    {
        if (!json.TrimStart("{ \n"u8).StartsWith("\"resourceLogs\""u8))
        {
            return [];
        }

        try
        {
            using var document = JsonDocument.Parse(json.ToArray());
            return
            [
                .. from resource in Items(document.RootElement, "resourceLogs")
                   from scope in Items(resource, "scopeLogs")
                   from record in Items(scope, "logRecords")
                   select Flatten(resource, scope, record),
            ];
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            // A batch with a member of the wrong kind is shown as text.
            return [];
        }
    }

    private static byte[] Flatten(JsonElement resource, JsonElement scope, JsonElement record)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            writer.WriteStartObject();
            JsonElement? time = Member(record, "timeUnixNano");
            Write(writer, "time", $"{time}" is "" or "0" ? Member(record, "observedTimeUnixNano") : time);
            writer.WriteString("level", LevelOf(record));
            Write(writer, "category", Member(Member(scope, "scope"), "name"));
            Write(writer, "message", Unwrap(Member(record, "body")));
            Write(writer, "TraceId", Member(record, "traceId"));
            Write(writer, "SpanId", Member(record, "spanId"));
            JsonElement? ofResource = Member(resource, "resource");
            foreach (JsonElement attribute in Items(record, "attributes").Concat(Items(ofResource, "attributes")))
            {
                Write(writer, $"{Member(attribute, "key")}", Unwrap(Member(attribute, "value")));
            }

            writer.WriteEndObject();
        }

        return buffer.WrittenSpan.ToArray();
    }

    // Each level has four numbers, starting from 1. A number may also be given by its name, as SEVERITY_NUMBER_WARN2.
    private static string? LevelOf(JsonElement record)
    {
        const int MaxNumber = 24;
        const string NamePrefix = "SEVERITY_NUMBER_";
        string severity = $"{Member(record, "severityNumber")}";
        if (int.TryParse(severity, out int number) && number >= 1 && number <= MaxNumber)
        {
            return (RecordLevel.Trace + (number - 1) / 4).ToString();
        }

        bool isName = severity.StartsWith(NamePrefix, StringComparison.Ordinal);
        return isName
            ? severity[NamePrefix.Length..].TrimEnd('2', '3', '4')
            : Member(record, "severityText")?.ToString();
    }

    private static void Write(Utf8JsonWriter writer, string name, JsonElement? value)
    {
        if (value is JsonElement present)
        {
            writer.WritePropertyName(name);
            writer.WriteRawValue(present.GetRawText());
        }
    }

    // OTLP wraps each value in an object that names its type, as in {"stringValue":"text"}.
    private static JsonElement? Unwrap(JsonElement? value) =>
        value?.EnumerateObject().Select(member => (JsonElement?)member.Value).FirstOrDefault();

    private static JsonElement? Member(JsonElement? owner, string name) =>
        owner is JsonElement present && present.TryGetProperty(name, out JsonElement member) ? member : null;

    private static IEnumerable<JsonElement> Items(JsonElement? owner, string name) =>
        Member(owner, name)?.EnumerateArray() ?? Enumerable.Empty<JsonElement>();
}
