using System.Runtime.InteropServices;

namespace LogWrap.Tool.Summarizing;

/// <summary>
/// A hash of 64 bits, which stands in for a text in a summary's tables. The base library's hashes have 32 bits, so two
/// of a day's trace ids would be likely to share one.
/// </summary>
internal static class TextHash
{
    public static ulong Of(ReadOnlySpan<char> text, ulong seed = 0)
    {
        ulong hash = Combine(seed, (ulong)text.Length);
        ReadOnlySpan<ulong> blocks = MemoryMarshal.Cast<char, ulong>(text);
        foreach (ulong block in blocks)
        {
            hash = Combine(hash, block);
        }

        foreach (char c in text[(blocks.Length * sizeof(ulong) / sizeof(char))..])
        {
            hash = Combine(hash, c);
        }

        return hash;
    }

    public static ulong Combine(ulong hash, ulong value)
    {
        // Folding a product's two halves together lets every bit of the input reach every bit of the result.
        const ulong Odd = 0x9E3779B97F4A7C15;
        ulong high = Math.BigMul((hash ^ value) + Odd, Odd, out ulong low);
        return high ^ low;
    }
}
