using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>Searches the text, and adds the range of each match to the list, in any order.</summary>
internal delegate void MatchFinder(ReadOnlySpan<char> text, List<(int Start, int End)> matches);

/// <summary>Marks the matches of a search, on top of any styles that the text already has.</summary>
internal readonly struct SearchHighlighter(RecordDraft draft, StyleMerger styles, MatchFinder find)
{
    private readonly List<(int Start, int End)> _matches = [];

    public void Highlight()
    {
        foreach (ref readonly Block block in draft.EndedBlocks)
        {
            // In a header, only the category is searched. The category is the header's last word after the level.
            ReadOnlySpan<char> header = draft.Text[block.Start, block.Start + block.HeaderLength].TrimEnd(" :");
            int headerEnd = block.Start + header.Length;
            int categoryStart = Math.Max(block.LabelEnd, block.Start + header.LastIndexOf(' ') + 1);
            Highlight(Math.Min(categoryStart, headerEnd), headerEnd);
            Highlight(block.Start + block.HeaderLength, block.End);
        }

        styles.Finish(draft);
    }

    private void Highlight(int offset, int textEnd)
    {
        ReadOnlySpan<char> text = draft.Text[offset, textEnd];
        _matches.Clear();
        find(text, _matches);
        _matches.Sort();
        int highlightedEnd = 0;
        foreach ((int matchStart, int matchEnd) in _matches)
        {
            // Never split a grapheme cluster. A cluster is highlighted only if the match includes its first character.
            int start = Math.Max(highlightedEnd, matchStart + GraphemeCluster.JoinedLengthAt(text, matchStart));
            int end = matchEnd + GraphemeCluster.JoinedLengthAt(text, matchEnd);
            if (start < end)
            {
                styles.AddMatch(draft, offset + start, offset + end);
                highlightedEnd = end;
            }
        }
    }
}
