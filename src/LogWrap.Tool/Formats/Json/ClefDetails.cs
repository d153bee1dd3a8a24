using System.Buffers.Text;
using System.Text.Json;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>
/// Writes and reads the parts of an entry that CLEF has no field for, so that they survive when
/// <c>--output clef</c> is read back. Most records have no such parts.
/// </summary>
internal static class ClefDetails
{
    /// <summary>The key of the object. It cannot clash with a value's, because CLEF doubles a value's @.</summary>
    public const string Key = "@logwrap";

    public static void Write(Utf8JsonWriter writer, Entry entry)
    {
        (string Name, string? Text)[] details =
        [
            ("Kind", entry.Kind == EntryKind.Record ? null : entry.Kind.ToString()),
            ("Source", entry.Source),
            ("TraceIdInMessage", entry.TraceId is null ? TraceIds.OfRequest(entry) : null),
            (entry.HasScopesFromText ? "ScopeRow" : "Scopes", entry.Scopes),
            ("LevelInMessage", entry.IsLevelInMessage ? entry.LevelText : null),
            ("InnerLevel", entry.InnerLevel?.ToString()),
            ("LeftOut", entry.Body.LeftOut > 0 ? $"{entry.Body.LeftOut}" : null),
        ];
        if (Array.Exists(details, detail => detail.Text is not null))
        {
            writer.WriteStartObject(Key);
            foreach ((string name, string? text) in details.Where(detail => detail.Text is not null))
            {
                writer.WriteString(name, text);
            }

            writer.WriteEndObject();
        }
    }

    public static EntryKind KindOf(JsonSlice details) =>
        details.HasValue && Enum.TryParse(details["Kind"u8].ToString(), out EntryKind kind) && Enum.IsDefined(kind)
            ? kind
            : EntryKind.Record;

    /// <summary>Completes an entry whose message has been read. A detail that makes no sense is ignored.</summary>
    public static void Read(JsonSlice details, Entry entry)
    {
        entry.Source = TextOf(details["Source"u8]);
        string? scopeRow = TextOf(details["ScopeRow"u8]);
        entry.HasScopesFromText = scopeRow?.StartsWith("=> ", StringComparison.Ordinal) == true;
        entry.Scopes = scopeRow ?? TextOf(details["Scopes"u8]);
        if (TextOf(details["LevelInMessage"u8]) is string word && entry.Message.StartsWith(word))
        {
            (entry.LevelText, entry.IsLevelInMessage) = (word, true);
        }

        entry.NoteInnerLevel(LevelNames.Parse(details["InnerLevel"u8].Utf8));
        entry.Body.LeaveOut(Utf8Parser.TryParse(details["LeftOut"u8].Utf8, out uint count, out _) ? count : 0);
    }

    private static string? TextOf(JsonSlice value) => value.IsString ? value.ToString() : null;
}
