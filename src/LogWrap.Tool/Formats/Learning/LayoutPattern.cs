using System.Text;
using System.Text.RegularExpressions;

namespace LogWrap.Tool.Formats;

/// <summary>Writes a learned layout as a <c>--pattern</c>, which a user can adapt.</summary>
internal static partial class LayoutPattern
{
    /// <summary>Returns a pattern for the lines that are like an example, which must fit the layout.</summary>
    public static string Of(LearnedLayout layout, ReadOnlySpan<byte> example)
    {
        Span<HeaderField> fields = stackalloc HeaderField[FieldScanner.MaxFields];
        TextHeader header = layout.Read(example, fields, out int count);
        var pattern = new StringBuilder("^");
        (int end, int others) = (0, 0);
        foreach (HeaderField field in fields[..count])
        {
            ReadOnlySpan<byte> value = example[field.Value];
            string anyText = field.IsEnclosed && !field.IsInOpenGroup ? ".*?" : @"\S+?";
            pattern.Append(Gap(example[end..field.Value.Start], isLast: false));
            pattern.Append(value.Overlaps(header.Time) ? $"(?<time>{ShapeOf(Encoding.UTF8.GetString(value))})"
                : value.Overlaps(header.LevelName) ? @" *(?<level>\w+) *"
                : value.Overlaps(header.Category) ? $"(?<category>{anyText})"
                : $"(?<Field{++others}>{anyText})");
            end = field.Value.End.Value;
        }

        return pattern.Append(Gap(example[end..^header.Message.Length], isLast: true)).ToString();
    }

    // Spaces may be padding, so their number is free.
    private static string Gap(ReadOnlySpan<byte> text, bool isLast)
    {
        string[] parts = Encoding.UTF8.GetString(text).Split([' ', '\t']);
        string gap = string.Join(@"\s*", parts.Where(part => part.Length > 0).Select(Regex.Escape));
        return gap.Length > 0 ? (parts[0] is "" ? @"\s*" : "") + gap + (parts[^1] is "" ? @"\s*" : "")
            : isLast ? @"(\s+|$)"
            : text.IsEmpty ? "" : @"\s+";
    }

    private static string ShapeOf(string time) => TimePart().Replace(time, part => part.Value[0] switch
    {
        >= '0' and <= '9' => @"\d+",
        ' ' => " +",
        '+' or '-' when time.AsSpan(0, part.Index).Contains(':') => "[-+]",
        char first when char.IsLetter(first) && part.Length > 1 => "[A-Za-z]+",
        _ => Regex.Escape(part.Value),
    });

    [GeneratedRegex(@"\d+|[A-Za-z]+| +|.")]
    private static partial Regex TimePart();
}
