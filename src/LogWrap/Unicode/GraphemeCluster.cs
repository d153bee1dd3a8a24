using System.Globalization;
using System.Text;

namespace LogWrap.Unicode;

/// <summary>
/// A grapheme cluster (what a reader sees as one character): its length in UTF-16 code units, its width in cells, and
/// how lines may break around it.
/// </summary>
internal readonly record struct GraphemeCluster(int Length, int Width, BreakTraits Breaks)
{
    /// <summary>The lowest character that can join the character before it.</summary>
    public const char FirstJoiner = '\u0300';

    private const int ZeroWidthJoiner = 0x200D;
    private const int EmojiSelector = 0xFE0F;

    /// <summary>Reads the cluster at the start of non-empty text.</summary>
    public static GraphemeCluster Read(ReadOnlySpan<char> text)
    {
        CharTraits first = CharTable.Lookup(Decode(text, out int length));
        bool standsAlone = first.Role < ClusterRole.SequencePart
            && (length == text.Length || text[length] < FirstJoiner || RoleAt(text, length) < ClusterRole.SequencePart);
        return standsAlone ? new GraphemeCluster(length, first.Width, first.Breaks) : ReadJoined(text, first.Breaks);
    }

    /// <summary>Returns how many characters from the index on belong to the preceding character's cluster.</summary>
    public static int JoinedLengthAt(ReadOnlySpan<char> text, int index)
    {
        bool isBetweenAscii = index > 0 && index < text.Length
            && char.IsBetween(text[index - 1], ' ', '~') && char.IsAscii(text[index]);
        return index == 0 || isBetweenAscii ? 0 : Read(text[(index - 1)..]).Length - 1;
    }

    private static GraphemeCluster ReadJoined(ReadOnlySpan<char> text, BreakTraits breaks)
    {
        int length = 0;
        do
        {
            length += StringInfo.GetNextTextElementLength(text[length..]);
        }
        while (length < text.Length && ContinuesAt(text, length));

        // A space with a combining mark is visible, so it must not be dropped at a break.
        return new GraphemeCluster(length, Measure(text[..length]), length > 1 ? breaks & ~BreakTraits.Space : breaks);
    }

    // StringInfo misses combining marks that are newer than its Unicode version, and Indic conjuncts (rule GB9c).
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

    // An emoji sequence is drawn as one picture, two cells wide. In any other cluster, the parts' widths are added.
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

    // A lone surrogate is returned as a code point of its own, which is one cell wide in the tables.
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
