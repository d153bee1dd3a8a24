using System.Runtime.CompilerServices;
using LogWrap.Unicode;

namespace LogWrap.Wrapping;

internal enum UnitKind : byte
{
    Cluster,
    Whitespace,
    Escape,
    LineEnd,
}

/// <summary>The smallest piece of text that is never split. Every width outside printable ASCII comes from here.</summary>
internal readonly record struct TextUnit(UnitKind Kind, int Length, int Width, BreakTraits Breaks = BreakTraits.None)
{
    private const int TabStop = 8;

    public static int TabWidth(long column) => TabStop - (int)(column % TabStop);

    /// <summary>Reads the unit at <paramref name="index"/>, which is drawn at <paramref name="column"/> of the line's text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TextUnit Read(ReadOnlySpan<char> text, int index, long column)
    {
        char first = text[index];
        if (first < ' ' || LineEnds.Is(first))
        {
            return ReadControl(text, index, column);
        }

        Cluster cluster = Cluster.Read(text[index..]);
        UnitKind kind = (cluster.Breaks & BreakTraits.Space) != 0 ? UnitKind.Whitespace : UnitKind.Cluster;
        return new TextUnit(kind, cluster.Length, cluster.Width, cluster.Breaks);
    }

    private static TextUnit ReadControl(ReadOnlySpan<char> text, int index, long column) => text[index] switch
    {
        EscapeSequence.Escape when EscapeSequence.Length(text[index..]) is > 0 and int length => new(UnitKind.Escape, length, 0),
        '\t' => new(UnitKind.Whitespace, 1, TabWidth(column)),
        char c when LineEnds.Is(c) => new(UnitKind.LineEnd, LineEnds.LengthAt(text, index), 0),
        _ => new(UnitKind.Cluster, 1, 0, BreakTraits.NotBefore),
    };
}
