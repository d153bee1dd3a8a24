using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>The time that Azure Functions Core Tools, <c>ts</c> and similar programs put before every line.</summary>
internal static class TimePrefix
{
    /// <summary>Strips a leading date and time, which may be in brackets, and one space.</summary>
    public static bool TryStrip(ref InputLine line)
    {
        bool hasBracket = line.Text is [(byte)'[', ..];
        ReadOnlySpan<byte> text = line.Text[(hasBracket ? 1 : 0)..];
        if (!TimeParser.TryRead(text, out DateTimeOffset time, out int length, out bool hasZone)
            || hasBracket != text[length..].StartsWith("]"u8))
        {
            return false;
        }

        ReadOnlySpan<byte> rest = text[(length + (hasBracket ? 1 : 0))..];
        if (rest is not ([] or [(byte)' ', ..]))
        {
            return false;
        }

        (line.Time, line.HasLocalTime) = (time, !hasZone);
        line.Text = Utf8Text.AfterSpace(rest);
        return true;
    }
}
