using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>
/// Spaces with a background or in reverse video show, so they are content. Layout knows nothing of styles, and is told
/// by a stand-in character, which painting turns back.
/// </summary>
internal static class VisibleSpaceMarker
{
    public static void Mark(Record record)
    {
        Span<char> text = record.Text.Span;
        TextStyle style = default;
        int sequences = 0;
        int solidFrom = 0;
        foreach (StyleMark mark in record.Marks.Span)
        {
            bool wasSolid = style.FillsSpaces;
            style.ApplyAll(record.Sequences[sequences, mark.SequencesEnd]);
            sequences = mark.SequencesEnd;
            if (wasSolid && !style.FillsSpaces)
            {
                MarkRun(text[solidFrom..mark.Index]);
            }

            solidFrom = wasSolid ? solidFrom : mark.Index;
        }

        MarkRun(style.FillsSpaces ? text[solidFrom..] : []);
        foreach (ref Block block in record.Blocks.Span[..^1])
        {
            block.IsComplex |= text[block.Start..block.End].Contains(VisibleSpace.Character);
        }
    }

    public static void Restore(Span<char> painted) => painted.Replace(VisibleSpace.Character, ' ');

    // A single space between two words stays a place to break, or a coloured sentence would be cut mid-word.
    private static void MarkRun(Span<char> run)
    {
        for (int index = 0; index < run.Length; index++)
        {
            bool partsWords = index > 0 && index + 1 < run.Length && IsInk(run[index - 1]) && IsInk(run[index + 1]);
            if (run[index] == ' ' && !partsWords)
            {
                run[index] = VisibleSpace.Character;
            }
        }
    }

    private static bool IsInk(char c) => c != VisibleSpace.Character && !char.IsWhiteSpace(c);
}
