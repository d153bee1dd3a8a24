using System.Numerics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LogWrap.Unicode;

/// <summary>Handles the characters from space to tilde, which need no escaping and are one cell wide.</summary>
internal static class PrintableAscii
{
    /// <summary>Returns the end of the printable ASCII that begins at <paramref name="start"/>.</summary>
    /// <remarks>
    /// Every character of a record passes through here. The base library's searches for a range are not precompiled,
    /// so they would be slow, and would box their bounds, until the JIT had optimised them.
    /// </remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int RunEnd(ReadOnlySpan<char> text, int start)
    {
        ReadOnlySpan<ushort> units = MemoryMarshal.Cast<char, ushort>(text);
        int index = start;
        for (; index <= units.Length - Vector256<ushort>.Count; index += Vector256<ushort>.Count)
        {
            // Subtracting ' ' wraps control characters round to high values, so one comparison checks both bounds.
            Vector256<ushort> offsets = Vector256.Create(units[index..]) - Vector256.Create((ushort)' ');
            uint others = Vector256.GreaterThan(offsets, Vector256.Create((ushort)('~' - ' ')))
                .ExtractMostSignificantBits();
            if (others != 0)
            {
                return index + BitOperations.TrailingZeroCount(others);
            }
        }

        while (index < text.Length && char.IsBetween(text[index], ' ', '~'))
        {
            index++;
        }

        return index;
    }

    /// <summary>Like <see cref="RunEnd"/>, but does not start a search at a character that is not ASCII.</summary>
    public static int Skip(ReadOnlySpan<char> text, int start) =>
        start < text.Length && text[start] <= '~' ? RunEnd(text, start) : start;
}
