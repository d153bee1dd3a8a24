using System.Globalization;
using LogWrap.Unicode;

namespace LogWrap.Records;

/// <summary>The short form of a trace id, such as <c>#4736</c>, which tells concurrent requests apart.</summary>
internal readonly record struct TraceTag(int Digits)
{
    public const int DigitCount = 4;
    public const string IdAlphabet = "0123456789abcdefABCDEF-";

    /// <summary>The width of a tag with its <c>#</c> and the space after it.</summary>
    public const int Cells = DigitCount + 2;

    private static readonly AsciiSet IdCharacters = new(IdAlphabet);

    public StyleRole Role => StyleRole.Tag1 + (byte)(Digits % Palette.VariantCount);

    /// <summary>
    /// Returns an id's last digits, because some generators put a time in the first digits. The result is null if the
    /// id is not hexadecimal, or is all zeros, which means that there is no trace.
    /// </summary>
    public static TraceTag? Of(ReadOnlySpan<char> traceId)
    {
        bool isId = traceId.Length >= DigitCount && IdCharacters.ContainsAll(traceId)
            && traceId.ContainsAnyExcept('0', '-') && !traceId[^DigitCount..].Contains('-');
        return isId ? new TraceTag(int.Parse(traceId[^DigitCount..], NumberStyles.HexNumber, provider: null)) : null;
    }
}
