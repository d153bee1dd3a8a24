using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;
using Serilog.Parsing;

namespace LogWrap.Tool.Formats;

/// <summary>Renders a message template as Serilog does, without the quotes around a string.</summary>
internal static class MessageRenderer
{
    /// <param name="text">Where it goes.</param>
    /// <param name="parts">The template.</param>
    /// <param name="values">The values, by name.</param>
    /// <param name="renderings">What the holes with a format gave: a list in their order, or lists by name.</param>
    public static void Append(LimitedText text, MessagePart[] parts, in IndexedJsonObject values, JsonSlice renderings)
    {
        int formatted = 0;
        foreach (MessagePart part in parts)
        {
            JsonSlice value = part.Name is null ? default : values[part.Name];
            JsonSlice rendering = part.Hole?.Format is null ? default : RenderingOf(part, formatted++, renderings);
            if (part.Hole is null || value.Raw.IsEmpty)
            {
                text.Append(part.Text);
                continue;
            }

            int start = text.Length;
            bool isRendered = rendering.HasValue && !value.IsObject && !value.IsArray;
            JsonValueRenderer.Append(text, isRendered ? rendering : value, part.Hole.Format);
            if (part.Hole.Alignment is Alignment alignment)
            {
                text.Pad(start, alignment.Width, before: alignment.Direction == AlignmentDirection.Right);
            }
        }
    }

    private static JsonSlice RenderingOf(MessagePart part, int index, JsonSlice renderings)
    {
        // Each is looked for from the start, so only so many are.
        const int MaxRenderings = 64;
        if (index >= MaxRenderings || !renderings.HasValue)
        {
            return default;
        }

        JsonEnumerator items = (renderings.IsObject ? renderings[part.Name] : renderings).Children();
        for (int item = 0; items.MoveNext(); item++)
        {
            if (renderings.IsObject ? items.Value["Format"u8].ToString() == part.Hole?.Format : item == index)
            {
                return renderings.IsObject ? items.Value["Rendering"u8] : items.Value;
            }
        }

        return default;
    }
}
