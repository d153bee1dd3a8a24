using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;
using Serilog.Parsing;

namespace LogWrap.Tool.Formats;

/// <summary>Renders a message template as Serilog does, without the quotes around a string.</summary>
internal static class MessageRenderer
{
    /// <summary>
    /// Appends the template's parts, with the values filled in. The renderings are the text that Serilog wrote for
    /// placeholders with a format, such as <c>{Elapsed:0.0}</c>: an array in template order, or arrays by name.
    /// </summary>
    public static void Append(LimitedText text, MessagePart[] parts, in IndexedJsonObject values, JsonSlice renderings)
    {
        int renderingIndex = 0;
        foreach (MessagePart part in parts)
        {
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
            JsonValueRenderer.Append(text, isRendered ? rendering : value, part.Placeholder.Format);
            if (part.Placeholder.Alignment is Alignment alignment)
            {
                text.Pad(start, alignment.Width, before: alignment.Direction == AlignmentDirection.Right);
            }
        }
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
