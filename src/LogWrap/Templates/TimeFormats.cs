using LogWrap.Records;

namespace LogWrap.Templates;

/// <summary>Reads the date and time formats of templates.</summary>
internal static class TimeFormats
{
    /// <summary>Returns the number of decimal places that a format gives the seconds: 3 for <c>ss.fff</c>.</summary>
    public static int FractionDigitsOf(string? format)
    {
        if (format is null or [_])
        {
            return format is "o" or "O" ? TimeFormatter.MaxFractionDigits : 0;
        }

        int digits = 0;
        for (int index = 0; index < format.Length; index++)
        {
            char c = format[index];
            digits += c is 'f' or 'F' ? 1 : 0;

            // Text in quotes and a character after a backslash are literal.
            index = c is '\'' or '"' ? Math.Max(index, format.IndexOf(c, index + 1)) : c == '\\' ? index + 1 : index;
        }

        return Math.Min(digits, TimeFormatter.MaxFractionDigits);
    }
}
