using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LogWrap.Unicode;

/// <summary>Handles the characters from space to tilde, which need no escaping and are one cell wide.</summary>
internal static class PrintableAscii
{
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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
    /// <remarks>
    /// Every character of a record passes through here. The base library's searches for a range are not precompiled,
    /// so they would be slow, and would box their bounds, until the JIT had optimised them.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int RunEnd(ReadOnlySpan<char> text, int start)
    {
        int index = start;
        int last = text.Length - Vector256<ushort>.Count;
        ref ushort units = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<char, ushort>(text));
        for (; start >= 0 && start <= last && index < text.Length; index += Vector256<ushort>.Count)
        {
            // The last vector may overlap the one before it, so that the loop leaves no remainder.
            index = Math.Min(index, last);
            Vector256<ushort> offsets = Vector256.LoadUnsafe(ref units, (nuint)index) - Vector256.Create((ushort)' ');
            Vector256<ushort> others = Vector256.GreaterThan(offsets, Vector256.Create((ushort)('~' - ' ')));
            if (others != Vector256<ushort>.Zero)
            {
                return index + BitOperations.TrailingZeroCount(others.ExtractMostSignificantBits());
            }
        }

        while (index < text.Length && char.IsBetween(text[index], ' ', '~'))
        {
            index++;
        }

        return index;
    }

    /// <summary>Like <see cref="RunEnd"/>, but does not start a search at a character that is not ASCII.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Skip(ReadOnlySpan<char> text, int start) =>
        start < text.Length && text[start] <= '~' ? RunEnd(text, start) : start;
}
