using System.Text;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>Finds the text that a host puts before every line of a program, stack frames included.</summary>
internal static class CommonPrefix
{
    /// <summary>Returns the prefix with its space, or nothing if no indented line of a log stands behind it.</summary>
    public static byte[] Of(byte[][] lines)
    {
        if (lines.Length < LayoutVote.MinLines)
        {
            return [];
        }

        // Lines that were written on one day share the start of their time, which is not a part of the prefix.
        byte[] first = lines[0];
        int shared = FieldScanner.FieldsOf(first, delimiter: 0)
            .Where(field => field.IsTime || field.LevelIn(first) is not null)
            .Select(field => field.Whole.Start.Value)
            .Concat(lines.Where(line => !first.StartsWith(line)).Select(line => first.CommonPrefixLength(line)))
            .DefaultIfEmpty()
            .Min();
        int length = first.AsSpan(0, first.AsSpan(0, shared).LastIndexOf((byte)' ') + 1).TrimEnd((byte)' ').Length + 1;
        bool hidesLog = length > 1 && lines.Any(line => line.Length > length && IsOfLog(line.AsSpan(length)));
        return hidesLog ? first[..length] : [];
    }

    /// <summary>Returns the name under which the lines behind a prefix are shown.</summary>
    public static ReadOnlySpan<byte> NameOf(ReadOnlySpan<byte> prefix) =>
        prefix.Trim(" |:[]=<>"u8) is [_, ..] name ? name : prefix.Trim((byte)' ');

    private static bool IsOfLog(ReadOnlySpan<byte> line) =>
        MicrosoftHeaders.Read(line).Format == TextFormat.Indented
        || (line[0] == ' ' && StackTraceText.Starts(Encoding.UTF8.GetString(line)));
}
