using System.Buffers;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LogWrap.Unicode;

/// <summary>Handles the characters from space to tilde, which need no escaping and are one cell wide.</summary>
internal static class PrintableAscii
{
    // IndexOfAnyExceptInRange is avoided because it boxes its bounds until the JIT has optimised it.
    private static readonly SearchValues<char> Characters = SearchValues.Create(
        """ !"#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\]^_`abcdefghijklmnopqrstuvwxyz{|}~""");

    /// <summary>Copies the text. Returns false, perhaps after a partial copy, unless it is printable ASCII.</summary>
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

        // The last vector is copied first and may overlap the others, so the loop leaves no remainder.
        nuint last = (nuint)(text.Length - Vector256<ushort>.Count);
        Vector256<ushort> highest = CopyVector(ref from, ref to, last);
        for (nuint index = 0; index < last; index += (nuint)Vector256<ushort>.Count)
        {
            highest = Vector256.Max(highest, CopyVector(ref from, ref to, index));
        }

        return Vector256.LessThanOrEqualAll(highest, Vector256.Create((ushort)('~' - ' ')));
    }

    // Subtracting ' ' wraps control characters round to high values, so one maximum checks both ends of the range.
    private static Vector256<ushort> CopyVector(ref ushort from, ref ushort to, nuint index)
    {
        var chars = Vector256.LoadUnsafe(ref from, index);
        chars.StoreUnsafe(ref to, index);
        return chars - Vector256.Create((ushort)' ');
    }

    /// <summary>Returns the end of the printable ASCII that begins at <paramref name="start"/>.</summary>
    public static int RunEnd(ReadOnlySpan<char> text, int start)
    {
        int length = text[start..].IndexOfAnyExcept(Characters);
        return length < 0 ? text.Length : start + length;
    }
}
