using System.Text.Json;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Tells the formats of JSON apart.</summary>
/// <param name="needsValues">Whether values are wanted besides those that the message shows.</param>
internal sealed class JsonFormats(bool needsValues)
{
    private readonly List<JsonMember> _members = [];
    private readonly MessageTemplates _templates = new();

    /// <returns>False if it is broken or no log record, and the entry is then of no use.</returns>
    public bool TryRead(ReadOnlySpan<byte> text, Entry entry)
    {
        text = text.Trim(" \t\n"u8);
        if (text is not [(byte)'{', .., (byte)'}'])
        {
            return false;
        }

        try
        {
            var json = new JsonRecord(text, _members);
            return ClefFormat.TryRead(json, entry, _templates, needsValues)
                || JsonConsoleFormat.TryRead(json, entry, _templates, needsValues);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return false;
        }
    }
}
