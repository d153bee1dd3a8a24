using System.Buffers;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LogWrap.Unicode;

/// <summary>The characters that need no escaping and take one cell each.</summary>
internal static class PrintableAscii
{
    // The searches that take a range instead box its bounds until the JIT has optimised them.
    private static readonly SearchValues<char> Characters = SearchValues.Create(
        """ !"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~""");

    /// <summary>Copies the text, and tells whether it is all of them. If not, the copy may be unfinished.</summary>
    public static bool TryCopy(ReadOnlySpan<char> text, Span<char> destination)
    {
        destination = destination[..text.Length];
        if (text.Length >= Vector256<ushort>.Count)
        {
            return TryCopyVectors(text, destination);
        }

        for (int i = 0; i < text.Length; i++)
        {
            char c = destination[i] = text[i];
            if (!char.IsBetween(c, ' ', '~'))
            {
                return false;
            }
        }

        return true;
    }

    private static bool TryCopyVectors(ReadOnlySpan<char> text, Span<char> destination)
    {
        ref ushort from = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<char, ushort>(text));
        ref ushort to = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<char, ushort>(destination));

        // The last vector is taken first, overlapping the others, so that no tail is left.
        nuint last = (nuint)(text.Length - Vector256<ushort>.Count);
        Vector256<ushort> highest = CopyVector(ref from, ref to, last);
        for (nuint index = 0; index < last; index += (nuint)Vector256<ushort>.Count)
        {
            highest = Vector256.Max(highest, CopyVector(ref from, ref to, index));
        }

        return Vector256.LessThanOrEqualAll(highest, Vector256.Create((ushort)('~' - ' ')));
    }

    // Controls wrap round to high values, so one maximum covers both ends of the range.
    private static Vector256<ushort> CopyVector(ref ushort from, ref ushort to, nuint index)
    {
        var chars = Vector256.LoadUnsafe(ref from, index);
        chars.StoreUnsafe(ref to, index);
        return chars - Vector256.Create((ushort)' ');
    }

    /// <summary>The end of the run of them that begins at <paramref name="start"/>.</summary>
    public static int RunEnd(ReadOnlySpan<char> text, int start)
    {
        int length = text[start..].IndexOfAnyExcept(Characters);
        return length < 0 ? text.Length : start + length;
    }
}
