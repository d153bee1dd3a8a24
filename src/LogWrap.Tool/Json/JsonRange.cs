namespace LogWrap.Tool.Json;

/// <summary>Where a name or a value lies in its JSON. Unlike a <see cref="JsonSlice"/>, it can be kept.</summary>
internal readonly record struct JsonRange(int Start, int Length, bool IsEscaped = false)
{
    public int End => Start + Length;

    public JsonSlice In(ReadOnlySpan<byte> json) => new(json.Slice(Start, Length), IsEscaped);
}
