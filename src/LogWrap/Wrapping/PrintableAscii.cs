using System.Buffers;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace LogWrap.Wrapping;

/// <summary>
/// Tests text for printable ASCII. A search has to branch on every vector to say where it stopped; these answer only
/// yes or no, which takes half the time on a log line.
/// </summary>
internal static class PrintableAscii
{
    private const int Lanes = 16;

    // The searches that take a range instead box its bounds until the JIT has optimised them.
    public static readonly SearchValues<char> Characters = SearchValues.Create([.. Enumerable.Range(' ', '~' - ' ' + 1).Select(code => (char)code)]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsAll(ReadOnlySpan<char> text)
    {
        const int Step = 4 * Lanes;
        if (!Vector256.IsHardwareAccelerated || text.Length < Step)
        {
            return Search(text);
        }

        // The last step is taken first, overlapping the others, so that no tail is left.
        ref ushort chars = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<char, ushort>(text));
        nuint last = (nuint)(text.Length - Step);
        Vector256<ushort> highest = HighestOfStep(ref chars, last);
        for (nuint index = 0; index < last; index += Step)
        {
            highest = Vector256.Max(highest, HighestOfStep(ref chars, index));
        }

        return IsInRange(highest);
    }

    /// <summary>Copies the text if it is all printable ASCII. Otherwise the destination's contents are undefined.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Copy(ReadOnlySpan<char> text, Span<char> destination)
    {
        destination = destination[..text.Length];
        if (text.Length < Lanes)
        {
            for (int i = 0; i < text.Length; i++)
            {
                if (!char.IsBetween(destination[i] = text[i], ' ', '~'))
                {
                    return false;
                }
            }

            return true;
        }

        ref ushort from = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<char, ushort>(text));
        ref ushort to = ref MemoryMarshal.GetReference(MemoryMarshal.Cast<char, ushort>(destination));
        nuint last = (nuint)(text.Length - Lanes);
        Vector256<ushort> highest = CopyVector(ref from, ref to, last);
        for (nuint index = 0; index < last; index += Lanes)
        {
            highest = Vector256.Max(highest, CopyVector(ref from, ref to, index));
        }

        return IsInRange(highest);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static bool Search(ReadOnlySpan<char> text) => !text.ContainsAnyExcept(Characters);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ushort> CopyVector(ref ushort from, ref ushort to, nuint index)
    {
        var chars = Vector256.LoadUnsafe(ref from, index);
        chars.StoreUnsafe(ref to, index);
        return FromSpace(chars);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ushort> HighestOfStep(ref ushort chars, nuint index) => Vector256.Max(
        Vector256.Max(FromSpace(Vector256.LoadUnsafe(ref chars, index)), FromSpace(Vector256.LoadUnsafe(ref chars, index + Lanes))),
        Vector256.Max(FromSpace(Vector256.LoadUnsafe(ref chars, index + 2 * Lanes)), FromSpace(Vector256.LoadUnsafe(ref chars, index + 3 * Lanes))));

    // Controls wrap round to high values, so one maximum covers both ends of the range.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<ushort> FromSpace(Vector256<ushort> chars) => chars - Vector256.Create((ushort)' ');

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsInRange(Vector256<ushort> highest) => Vector256.LessThanOrEqualAll(highest, Vector256.Create((ushort)('~' - ' ')));
}
