using System.Buffers.Text;
using System.Text;
using System.Text.Json;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Unwraps a program's line from the JSON object that a host has put it in. To support a new envelope, add a row here
/// and a sample in tests/Logs/services.
/// </summary>
internal sealed class JsonEnvelopeReader(ReadOptions options)
{
    private const int MaxKeyLength = 32;

    private static readonly Envelope[] Rows =
    [
        new("Docker's json-file", Marker: "stream", Line: "log", Time: "time")
        {
            AllKeys = ["log", "stream", "time", "attrs"],
            IsDocker = true,
            IsCertain = true,
        },
        new("Fluent Bit", Marker: "_p", Line: "log", Time: "time") { PartialKey = "_p" },
        new("Fluent Bit's CRI parser", Marker: "logtag", Line: "log", Time: "time") { PartialKey = "logtag" },
        new("Fluent Bit with Docker", Marker: "stream", Line: "log", Time: "time"),
        new("Google Cloud's LogEntry", Marker: "textPayload", Line: "textPayload", Time: "timestamp")
        {
            Priority = "severity",
            IsCertain = true,
        },
        new("journalctl -o json", Marker: "__REALTIME_TIMESTAMP", Line: "MESSAGE", Time: "__REALTIME_TIMESTAMP")
        {
            Name = "SYSLOG_IDENTIFIER",
            Priority = "PRIORITY",
        },
        new("Azure Container Apps", Marker: "TimeStamp", Line: "Log", Time: "TimeStamp")
        {
            AllKeys = ["TimeStamp", "Log"],
            LineTag = (byte)'F',
        },
        new("stern -o json", Marker: "podName", Line: "message")
        {
            AllKeys = ["message", "nodeName", "namespace", "podName", "containerName", "labels", "annotations"],
            Name = "podName",
            SecondName = "containerName",
        },
    ];

    private readonly List<JsonMember> _members = [];
    private Envelope? _lastRow;

    public bool TryUnwrap(ref InputLine line)
    {
        // A log's lines usually share one envelope, which then spares them being parsed as records.
        if (_lastRow is { IsCertain: true } && TryUnwrap(ref line, _lastRow))
        {
            return true;
        }

        _lastRow = null;

        // A record with a message is never an envelope, and most lines are such records.
        line.Record ??= options.JsonParser.Parse(line.Text);
        foreach (Envelope row in line.Record is { HasJsonText: true } ? [] : Rows)
        {
            if (row.HasMarkerIn(line.Text) && TryUnwrap(ref line, row))
            {
                _lastRow = row;
                return true;
            }
        }

        return false;
    }

    private bool TryUnwrap(ref InputLine line, Envelope row)
    {
        try
        {
            var json = new IndexedJsonObject(line.Text, _members);
            JsonSlice text = Member(json, row.Line);
            line.LacksMessage |= row.Line == "MESSAGE" && text.Raw.SequenceEqual("null"u8);
            if (!(text.IsString || text.IsArray) || !Member(json, row.Marker).IsString || HasOtherKeys(json, row)
                || (line.Record is not null && !row.IsCertain))
            {
                return false;
            }

            line.Text = text.IsArray ? BytesOf(text) : text.Utf8;
            line.Record = null;
            ReadDetails(ref line, json, row);
            return true;
        }
        catch (JsonException)
        {
            // A line with invalid JSON is left unchanged, and is shown as text.
            return false;
        }
    }

    private static bool HasOtherKeys(scoped in IndexedJsonObject json, Envelope row)
    {
        int knownKeys = 0;
        foreach (string key in row.AllKeys ?? [])
        {
            knownKeys += Member(json, key).Raw.IsEmpty ? 0 : 1;
        }

        return row.AllKeys is not null && knownKeys < json.Count;
    }

    private static void ReadDetails(ref InputLine line, scoped in IndexedJsonObject json, Envelope row)
    {
        bool hasTime = TimeParser.TryReadWhole(Member(json, row.Time).Utf8, out var time, out bool hasZone);
        (line.Time, line.HasLocalTime) = (hasTime ? time : null, !hasZone);
        line.IsUnwrapped = true;
        line.IsStandardError = json["stream"u8].Utf8.SequenceEqual("stderr"u8);

        // Docker keeps a line's ending, so a line without one is a part of a longer line.
        line.IsPartial = row.IsDocker
            ? !line.Text.EndsWith("\n"u8)
            : Member(json, row.PartialKey).Utf8 is [(byte)'P', ..];
        line.Text = line.Text.EndsWith("\n"u8) ? line.Text[..^1] : line.Text;
        bool hasTag = row.LineTag is byte tag && (line.Text is [_] or [_, (byte)' ', ..]) && line.Text[0] == tag;
        line.Text = hasTag ? Utf8Text.AfterSpace(line.Text[1..]) : line.Text;
        JsonSlice name = row.Name is null ? json["kubernetes"u8]["pod_name"u8] : Member(json, row.Name);
        if (name.IsString)
        {
            ReadOnlySpan<byte> second = Member(json, row.SecondName).Utf8;
            line.Name = second.IsEmpty ? name.Utf8 : (byte[])[.. name.Utf8, (byte)' ', .. second];
        }

        line.IsFromJournal = row.Priority is not null;
        line.Level = Member(json, row.Priority).Utf8 is [>= (byte)'0' and <= (byte)'7' and byte digit]
            ? MicrosoftHeaders.LevelOfPriority(digit - '0')
            : LevelNames.Parse(Member(json, row.Priority).Utf8);
    }

    private static JsonSlice Member(scoped in IndexedJsonObject json, string? key)
    {
        Span<byte> name = stackalloc byte[MaxKeyLength];
        return key is null ? default : json[name[..Encoding.UTF8.GetBytes(key, name)]];
    }

    // The journal writes a line that has control characters, such as colours, as an array of its bytes.
    private static byte[] BytesOf(JsonSlice array)
    {
        List<byte> bytes = [];
        for (JsonEnumerator items = array.Children(); items.MoveNext();)
        {
            bytes.Add(Utf8Parser.TryParse(items.Value.Raw, out byte value, out _) ? value : throw new JsonException());
        }

        return [.. bytes];
    }

    /// <summary>The keys of an envelope. An object is one if it has the <c>Marker</c> and the <c>Line</c>.</summary>
    private sealed record Envelope(string Host, string Marker, string Line, string? Time = null)
    {
        private readonly byte[] _quotedMarker = Encoding.UTF8.GetBytes($"\"{Marker}\"");

        /// <summary>
        /// Every key that the envelope can have, if a program's own JSON could use its marker too. Unwrapping such an
        /// object would lose its other members.
        /// </summary>
        public string[]? AllKeys { get; init; }

        public string? Name { get; init; }

        public string? SecondName { get; init; }

        /// <summary>The key of the level that the host has given the line.</summary>
        public string? Priority { get; init; }

        /// <summary>The key whose value is P if the next line continues this line.</summary>
        public string? PartialKey { get; init; }

        /// <summary>Whether an object with these keys is an envelope even if it could be read as a record.</summary>
        public bool IsCertain { get; init; }

        /// <summary>A letter that the host may leave before the line, with a space.</summary>
        public byte? LineTag { get; init; }

        /// <summary>Whether a line with no line ending is partial.</summary>
        public bool IsDocker { get; init; }

        // A search for text that starts and ends with a quote is slow in JSON, so the bare key is sought first.
        public bool HasMarkerIn(ReadOnlySpan<byte> json) =>
            json.IndexOf(_quotedMarker.AsSpan()[1..^1]) >= 0 && json.IndexOf(_quotedMarker) >= 0;
    }
}
