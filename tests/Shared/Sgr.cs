using System.Text.RegularExpressions;

namespace LogWrap.Testing;

/// <summary>Reads colour sequences in output, without the product's own scanner.</summary>
internal static partial class Sgr
{
    public static string Strip(string text) => Pattern().Replace(text, "");

    /// <summary>Each character but the line ends, with the sequences in force since the last reset.</summary>
    public static IEnumerable<(char Char, string Style)> Cells(string text)
    {
        string style = "";
        foreach (string part in Pattern().Split(text))
        {
            if (Pattern().IsMatch(part))
            {
                style = part is "\e[0m" or "\e[m" ? "" : style + part;
                continue;
            }

            foreach (char c in part.Where(c => c is not ('\r' or '\n')))
            {
                yield return (c, style);
            }
        }
    }

    [GeneratedRegex(@"(\e\[[0-9;:]*m)")]
    private static partial Regex Pattern();
}
