namespace LogWrap.Unicode;

/// <summary>Looks up a code point's traits in the generated tables, which are static data in the assembly.</summary>
internal static partial class CharTable
{
    public static CharTraits Lookup(int codePoint)
    {
        int block = BlockNumbers[codePoint >> BlockShift] << BlockShift;
        int kind = Blocks[block + (codePoint & ((1 << BlockShift) - 1))] - FirstKind;
        ReadOnlySpan<byte> traits = Kinds.Slice(kind * 3, 3);
        return new CharTraits(traits[0], (BreakTraits)traits[1], (ClusterRole)traits[2]);
    }
}
