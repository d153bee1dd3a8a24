using System.Globalization;
using System.Text.RegularExpressions;

namespace LogWrap.TableGenerator;

/// <summary>Reads property files laid out as in the Unicode Character Database.</summary>
internal sealed partial class CharacterDatabase(string folder)
{
    public const int CodePoints = 0x110000;

    private const string DefaultMarker = "# @missing:";

    public string Version
    {
        get
        {
            string path = Path.Combine(folder, "LineBreak.txt");
            Match version = VersionPattern().Match(File.ReadLines(path).FirstOrDefault() ?? "");
            return version.Success
                ? version.Value
                : throw new InvalidDataException($"{path}, line 1: no Unicode version.");
        }
    }

    /// <summary>Returns the value for each code point, from a file that holds a single property.</summary>
    public string?[] Values(string file) => Read(file, fields => fields[1]);

    /// <summary>Returns one property's values from a file that holds several. Binary properties have "Y".</summary>
    public string?[] Values(string file, string property) =>
        Read(file, fields => fields[1] != property ? null : fields.ElementAtOrDefault(2) ?? "Y");

    private string?[] Read(string file, Func<string[], string?> valueOf)
    {
        string path = Path.Combine(folder, file);
        var values = new string?[CodePoints];
        int lineNumber = 0;
        foreach (string line in File.ReadLines(path))
        {
            lineNumber++;

            // Defaults for unassigned ranges are in "@missing" comments, which precede the lines that override them.
            string data = line.StartsWith(DefaultMarker, StringComparison.Ordinal)
                ? line[DefaultMarker.Length..]
                : line.Split('#')[0];
            if (string.IsNullOrWhiteSpace(data))
            {
                continue;
            }

            string[] fields = data.Split(';', StringSplitOptions.TrimEntries);
            string[] range = fields[0].Split("..");
            if (fields.Length < 2
                || !TryParse(range[0], out int first)
                || !TryParse(range[^1], out int last)
                || last < first)
            {
                throw new InvalidDataException(
                    $"{path}, line {lineNumber}: expected 'code points; value', found '{line}'.");
            }

            if (valueOf(fields) is string value)
            {
                values.AsSpan(first..(last + 1)).Fill(value);
            }
        }

        return values.Any(value => value is not null)
            ? values
            : throw new InvalidDataException($"{path}: a needed property is missing.");
    }

    private static bool TryParse(string hex, out int codePoint) =>
        int.TryParse(hex, NumberStyles.HexNumber, CultureInfo.InvariantCulture, out codePoint)
            && codePoint is >= 0 and < CodePoints;

    [GeneratedRegex(@"\d+\.\d+\.\d+")]
    private static partial Regex VersionPattern();
}
