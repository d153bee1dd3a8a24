using System.Globalization;
using System.Text;

namespace LogWrap.Unicode;

/// <summary>A grapheme cluster: its length in UTF-16 units, its cells, and how lines break around it.</summary>
internal readonly record struct Cluster(int Length, int Width, BreakTraits Breaks)
{
    /// <summary>No character below this one joins the character before it.</summary>
    public const char FirstJoiner = '\u0300';

    private const int ZeroWidthJoiner = 0x200D;
    private const int EmojiSelector = 0xFE0F;

    /// <summary>Reads the cluster at the start of non-empty text.</summary>
    public static Cluster Read(ReadOnlySpan<char> text)
    {
        CharTraits first = CharTable.Lookup(Decode(text, out int length));
        bool standsAlone = first.Role < ClusterRole.SequencePart
            && (length == text.Length || text[length] < FirstJoiner || RoleAt(text, length) < ClusterRole.SequencePart);
        return standsAlone ? new Cluster(length, first.Width, first.Breaks) : ReadJoined(text, first.Breaks);
    }

    /// <summary>How much of the text from an index on is joined to the character before it.</summary>
    public static int JoinedAt(ReadOnlySpan<char> text, int index) =>
        index > 0 ? Read(text[(index - 1)..]).Length - 1 : 0;

    private static Cluster ReadJoined(ReadOnlySpan<char> text, BreakTraits breaks)
    {
        int length = 0;
        do
        {
            length += StringInfo.GetNextTextElementLength(text[length..]);
        }
        while (length < text.Length && ContinuesAt(text, length));

        // A space that carries a mark is drawn, so it cannot be dropped at a break.
        return new Cluster(length, Measure(text[..length]), length > 1 ? breaks & ~BreakTraits.Space : breaks);
    }

    // The runtime knows neither the marks newer than its own Unicode version nor Indic conjuncts (rule GB9c).
    private static bool ContinuesAt(ReadOnlySpan<char> text, int index)
    {
        ClusterRole role = RoleAt(text, index);
        return role >= ClusterRole.Mark || (role == ClusterRole.Consonant && EndsInLinkedConsonant(text[..index]));
    }

    private static bool EndsInLinkedConsonant(ReadOnlySpan<char> text)
    {
        bool linked = false;
        while (!text.IsEmpty)
        {
            Rune.DecodeLastFromUtf16(text, out Rune last, out int length);
            ClusterRole role = CharTable.Lookup(last.Value).Role;
            if (role < ClusterRole.ConjunctMark)
            {
                return linked && role == ClusterRole.Consonant;
            }

            linked |= role == ClusterRole.Linker;
            text = text[..^length];
        }

        return false;
    }

    // The parts of an emoji sequence are drawn as one picture of two cells; anything else adds up.
    private static int Measure(ReadOnlySpan<char> cluster)
    {
        int previous = Decode(cluster, out int index);
        CharTraits first = CharTable.Lookup(previous);
        int baseWidth = first.Width;
        int added = 0;
        while (index < cluster.Length)
        {
            int codePoint = Decode(cluster[index..], out int length);
            CharTraits traits = CharTable.Lookup(codePoint);
            bool isSkinTone = codePoint is >= 0x1F3FB and <= 0x1F3FF;
            bool isJoinedEmoji = previous == ZeroWidthJoiner && traits.Role == ClusterRole.Emoji;
            if (first.Role == ClusterRole.Emoji && (codePoint == EmojiSelector || isSkinTone || isJoinedEmoji))
            {
                baseWidth = 2;
            }
            else
            {
                added += traits.Width;
            }

            previous = codePoint;
            index += length;
        }

        return baseWidth + added;
    }

    private static ClusterRole RoleAt(ReadOnlySpan<char> text, int index) =>
        CharTable.Lookup(Decode(text[index..], out _)).Role;

    // A lone surrogate is its own code point here, which the tables give one cell.
    private static int Decode(ReadOnlySpan<char> text, out int length)
    {
        char first = text[0];
        if (char.IsHighSurrogate(first) && text.Length > 1 && char.IsLowSurrogate(text[1]))
        {
            length = 2;
            return char.ConvertToUtf32(first, text[1]);
        }

        length = 1;
        return first;
    }
}
