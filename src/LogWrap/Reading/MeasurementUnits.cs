using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>The units of time and size that logs write after a number.</summary>
internal static class MeasurementUnits
{
    private const int MaxLength = 3;

    public static bool Is(ReadOnlySpan<char> word) =>
        word is "ns" or "us" or "µs" or "μs" or "ms" or "s" or "sec" or "m" or "min" or "h" or "d"
            or "B" or "kB" or "KB" or "MB" or "GB" or "TB" or "KiB" or "MiB" or "GiB" or "TiB";

    /// <summary>Whether the text's first word is a unit.</summary>
    public static bool Starts(ReadOnlySpan<char> text) =>
        Is(text[..WordCharacters.Skip(text[..Math.Min(text.Length, MaxLength + 1)], 0)]);
}
