using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;
using Serilog.Parsing;

namespace LogWrap.Tool.Formats;

/// <summary>Renders a message template as Serilog does, with quotes only around a string that needs them.</summary>
internal static class MessageRenderer
{
    /// <summary>
    /// Appends the template's parts, with the values filled in. The renderings are the text that Serilog wrote for
    /// placeholders with a format, such as <c>{Elapsed:0.0}</c>: an array in template order, or arrays by name.
    /// </summary>
    public static void Append(LimitedText text, MessagePart[] parts, in IndexedJsonObject values, JsonSlice renderings)
    {
        int renderingIndex = 0;
        for (int index = 0; index < parts.Length; index++)
        {
            MessagePart part = parts[index];
            JsonSlice value = part.Name is null ? default : values[part.Name];
            JsonSlice rendering =
                part.Placeholder?.Format is null ? default : FindRendering(part, renderingIndex++, renderings);
            if (part.Placeholder is null || value.Raw.IsEmpty)
            {
                text.Append(part.Text);
                continue;
            }

            int start = text.Length;

            // A string ignores its format, so its rendering adds only quotes.
            bool isQuotedString = value.IsString && rendering.Utf8.TrimStart((byte)' ') is [(byte)'"', ..];
            bool isRendered = rendering.HasValue && !value.IsObject && !value.IsArray && !isQuotedString;
            bool isQuoted = !isRendered && value.IsString && NeedsQuotes(value, parts, index);
            JsonValueRenderer.Append(text, isRendered ? rendering : value, part.Placeholder.Format, isQuoted);
            if (part.Placeholder.Alignment is Alignment alignment)
            {
                text.Pad(start, alignment.Width, before: alignment.Direction == AlignmentDirection.Right);
            }
        }
    }

    private static bool NeedsQuotes(JsonSlice value, MessagePart[] parts, int index)
    {
        // Most strings start and end with a visible ASCII character, and do not have to be decoded.
        if (value.Utf8 is [> (byte)' ' and <= (byte)'~', ..] and [.., > (byte)' ' and <= (byte)'~'])
        {
            return false;
        }

        char? before = index > 0 ? parts[index - 1].Text[^1] : null;
        char? after = index + 1 < parts.Length ? parts[index + 1].Text[0] : null;
        return ValueQuotes.AreNeededInMessage(value.ToString(), before, after);
    }

    private static JsonSlice FindRendering(MessagePart part, int index, JsonSlice renderings)
    {
        // Every look-up scans the renderings from the start, so the number of look-ups is limited.
        const int MaxRenderings = 64;
        if (index >= MaxRenderings || !renderings.HasValue)
        {
            return default;
        }

        JsonEnumerator items = (renderings.IsObject ? renderings[part.Name] : renderings).Children();
        for (int item = 0; items.MoveNext(); item++)
        {
            if (renderings.IsObject ? items.Value["Format"u8].ToString() == part.Placeholder?.Format : item == index)
            {
                return renderings.IsObject ? items.Value["Rendering"u8] : items.Value;
            }
        }

        return default;
    }
}
