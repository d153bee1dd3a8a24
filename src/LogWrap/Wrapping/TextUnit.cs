using LogWrap.Ansi;
using LogWrap.Unicode;

namespace LogWrap.Wrapping;

internal enum UnitKind : byte
{
    Cluster,
    Whitespace,
    Escape,
    LineEnd,
}

/// <summary>
/// The smallest unit of text, which wrapping never splits: a grapheme cluster, a whitespace character, an escape
/// sequence or a line end. All text other than printable ASCII is measured through this type.
/// </summary>
internal readonly record struct TextUnit(UnitKind Kind, int Length, int Width, BreakTraits Breaks = BreakTraits.None)
{
    private const int TabStop = 8;

    // This is twice the length of the longest emoji.
    private const int MaxClusterLength = 32;

    public static int TabWidth(long column) => TabStop - (int)(column % TabStop);

    /// <summary>Reads the unit at the index. The column, counted without the indent, decides a tab's width.</summary>
    public static TextUnit Read(ReadOnlySpan<char> text, int index, long column)
    {
        char first = text[index];
        if (first < ' ' || LineEnds.Is(first))
        {
            int length = EscapeSequence.Length(text[index..]);
            return length > 0 ? new TextUnit(UnitKind.Escape, length, 0) : ReadControl(text, index, column);
        }

        GraphemeCluster cluster = GraphemeCluster.Read(text[index..]);
        if (index + cluster.Length < text.Length && text[index + cluster.Length] == EscapeSequence.Escape)
        {
            cluster = JoinAcrossEscapes(text[index..], cluster);
        }

        UnitKind kind = (cluster.Breaks & BreakTraits.Space) != 0 ? UnitKind.Whitespace : UnitKind.Cluster;
        return new TextUnit(kind, cluster.Length, cluster.Width, cluster.Breaks);
    }

    // Terminals join a combining mark to its base character even when the colour changes between them.
    private static GraphemeCluster JoinAcrossEscapes(ReadOnlySpan<char> text, GraphemeCluster cluster)
    {
        int next = EscapeSequence.Skip(text, cluster.Length);
        bool isSimple = cluster.Length == 1 && text[0] < GraphemeCluster.FirstJoiner;
        if (next == text.Length || (isSimple && text[next] < GraphemeCluster.FirstJoiner))
        {
            return cluster;
        }

        Span<char> visible = stackalloc char[MaxClusterLength];
        Span<int> ends = stackalloc int[MaxClusterLength];
        int count = 0;
        int index = 0;
        while (count < MaxClusterLength && index < text.Length && !char.IsControl(text[index]))
        {
            visible[count] = text[index++];
            ends[count++] = index;
            index = EscapeSequence.Skip(text, index);
        }

        GraphemeCluster joined = count > cluster.Length ? GraphemeCluster.Read(visible[..count]) : cluster;
        return joined.Length > cluster.Length ? joined with { Length = ends[joined.Length - 1] } : cluster;
    }

    private static TextUnit ReadControl(ReadOnlySpan<char> text, int index, long column) => text[index] switch
    {
        '\t' => new(UnitKind.Whitespace, 1, TabWidth(column)),
        char c when LineEnds.Is(c) => new(UnitKind.LineEnd, LineEnds.LengthAt(text, index), 0),
        _ => new(UnitKind.Cluster, 1, 0, BreakTraits.NotBefore),
    };
}
