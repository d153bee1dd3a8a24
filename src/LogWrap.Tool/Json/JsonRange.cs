using System.Runtime.CompilerServices;

namespace LogWrap.Tool.Json;

/// <summary>The position of a name or value in JSON. Unlike <see cref="JsonSlice"/>, it can live on the heap.</summary>
internal readonly record struct JsonRange(int Start, int Length, bool IsEscaped = false)
{
    public int End => Start + Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public JsonSlice In(ReadOnlySpan<byte> json) => new(json.Slice(Start, Length), IsEscaped);
}
