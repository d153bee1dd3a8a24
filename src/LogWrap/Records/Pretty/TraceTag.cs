using System.Buffers;
using System.Globalization;
using LogWrap.Ansi;

namespace LogWrap.Records;

/// <summary>The short form of a trace id, such as <c>#4736</c>, which tells concurrent requests apart.</summary>
internal static class TraceTag
{
    public const int DigitCount = 4;
    public const string IdAlphabet = "0123456789abcdefABCDEF-";

    /// <summary>The width of a tag with its <c>#</c> and the space after it.</summary>
    public const int Cells = DigitCount + 2;

    private static readonly SearchValues<char> IdCharacters = SearchValues.Create(IdAlphabet);

    // Red and yellow would suggest a failure, and green a success.
    private static readonly Style[] Styles =
        [Style.Cyan, Style.Magenta, Style.Blue, Style.BoldCyan, Style.BoldMagenta, Style.BoldBlue];

    /// <summary>
    /// Returns an id's last digits, because some generators put a time in the first ones. The result is empty if the
    /// id is not hexadecimal, or is all zeros, which means that there is no trace.
    /// </summary>
    public static ReadOnlySpan<char> DigitsOf(ReadOnlySpan<char> traceId)
    {
        bool isId = traceId.Length >= DigitCount && !traceId.ContainsAnyExcept(IdCharacters)
            && traceId.ContainsAnyExcept('0', '-') && !traceId[^DigitCount..].Contains('-');
        return isId ? traceId[^DigitCount..] : [];
    }

    public static bool IsShown(string? traceId, PrettyVariant variant) =>
        variant.ShowsTag && !DigitsOf(traceId).IsEmpty;

    public static Style StyleOf(ReadOnlySpan<char> digits) =>
        Styles[int.Parse(digits, NumberStyles.AllowHexSpecifier, provider: null) % Styles.Length];
}
