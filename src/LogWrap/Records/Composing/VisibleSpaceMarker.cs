using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// Stops layout from dropping spaces that are visible because they have a background colour or reverse video. Layout
/// ignores styles, so these spaces are replaced with a placeholder character until the record is painted.
/// </summary>
internal static class VisibleSpaceMarker
{
    public static void Mark(Record record)
    {
        Span<char> text = record.Text.Span;
        TextStyle style = default;
        int sequencesStart = 0;
        int visibleStart = 0;
        foreach (StyleMark mark in record.Marks.Span)
        {
            bool wasVisible = style.MakesSpacesVisible;
            style.ApplyAll(record.Sequences[sequencesStart, mark.SequencesEnd]);
            sequencesStart = mark.SequencesEnd;
            if (wasVisible && !style.MakesSpacesVisible)
            {
                MarkSpaces(text[visibleStart..mark.Index]);
            }

            visibleStart = wasVisible ? visibleStart : mark.Index;
        }

        MarkSpaces(style.MakesSpacesVisible ? text[visibleStart..] : []);
        foreach (ref Block block in record.Blocks.Span[..^1])
        {
            block.IsComplex |= text[block.Start..block.End].Contains(VisibleSpace.Character);
        }
    }

    public static void Restore(Span<char> painted) => painted.Replace(VisibleSpace.Character, ' ');

    // A single space between two words is left as a break point. Otherwise a coloured sentence would be cut mid-word.
    private static void MarkSpaces(Span<char> text)
    {
        for (int index = 0; index < text.Length; index++)
        {
            bool separatesWords =
                index > 0 && index + 1 < text.Length && IsNonSpace(text[index - 1]) && IsNonSpace(text[index + 1]);
            if (text[index] == ' ' && !separatesWords)
            {
                text[index] = VisibleSpace.Character;
            }
        }
    }

    private static bool IsNonSpace(char c) => c != VisibleSpace.Character && !char.IsWhiteSpace(c);
}
