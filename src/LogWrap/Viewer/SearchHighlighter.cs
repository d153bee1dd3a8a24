using LogWrap.Ansi;
using LogWrap.Records;
using LogWrap.Unicode;

namespace LogWrap.Viewer;

/// <summary>Adds where a search matches in some text to a list, in any order.</summary>
internal delegate void MatchFinder(ReadOnlySpan<char> text, List<(int Start, int End)> matches);

/// <summary>Shows a search's matches in reverse video, over whatever styles they have.</summary>
internal readonly struct SearchHighlighter(RecordDraft draft, StyleMerger styles, MatchFinder find)
{
    private readonly List<(int Start, int End)> _matches = [];

    public void Mark()
    {
        foreach (ref readonly Block block in draft.EndedBlocks)
        {
            // Of a header only the category is searched, which is its last word after the level.
            ReadOnlySpan<char> header = draft.Text[block.Start, block.Start + block.HeaderLength].TrimEnd(" :");
            int headerEnd = block.Start + header.Length;
            int category = Math.Max(block.LabelEnd, block.Start + header.LastIndexOf(' ') + 1);
            Mark(Math.Min(category, headerEnd), headerEnd);
            Mark(block.Start + block.HeaderLength, block.End);
        }

        styles.Finish(draft);
    }

    private void Mark(int offset, int textEnd)
    {
        ReadOnlySpan<char> text = draft.Text[offset, textEnd];
        _matches.Clear();
        find(text, _matches);
        _matches.Sort();
        int marked = 0;
        foreach ((int first, int last) in _matches)
        {
            // A cluster is marked with its first character, or not at all.
            int start = Math.Max(marked, first + Cluster.JoinedAt(text, first));
            int end = last + Cluster.JoinedAt(text, last);
            if (start < end)
            {
                styles.Overlay(draft, offset + start, offset + end, Style.Reverse);
                marked = end;
            }
        }
    }
}
