using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>
/// The prefixes that hosts put before each of a program's lines, as regular expressions. The groups are <c>time</c>,
/// <c>name</c> for the line's source, and <c>stderr</c>, which matches on lines of standard error. To support a new
/// prefix, add a row here and a sample in tests/Logs/services.
/// </summary>
internal static class PrefixTable
{
    private const string Seconds = @"[-\d]{10}T[\d:]{8}";
    private const string XUnit = @"\[(?<name>xUnit\.net) [\d:.]+\]";

    private static readonly LinePattern[] Rows =
    [
        // The tag names the stream, whatever the record's level. A program's own layout can look the same, and its
        // errors must keep their level, so [ERROR] counts only after a time that is more precise than .NET's clock.
        new("Azure App Service", "0000-00-00T", "Z: [",
            @"(?<time>" + Seconds + @"(\.\d+)?Z): \[(INFO|(?<=\.\d{9}Z: \[)(?<stderr>ERROR))\](  | *$)"),

        // CloudWatch keeps milliseconds, which the AWS CLI pads to microseconds. The stream's name must not be an
        // ordinary word, so it has to be a path as with ECS and Lambda, a GUID, or an EC2 instance's id.
        new("aws logs tail", "0000-00-00T", "+00:00 ",
            @"(?<time>" + Seconds + @"(\.\d{3}000)?\+00:00) (?<name>\w\S*/\S+/\S+|[-0-9a-f]{36}|i-[0-9a-f]{8,})( |$)"),

        new("Dapr", "== APP", " ==", @"== ((?<name>APP)|APP - (?<name>\S+)) ==( |$)"),
        new("docker build", "#0", ".", @"(?<name>#\d+) (\d\.\d{3}|\d\d\.\d\d|\d{3,}\.\d)( |$)"),

        // xunit writes a frame's location first, as in "Berth.cs(40,0): at Berth.Take()". It is put in the usual order.
        new("xunit, with a location", "[xUnit.net ", "): at ",
            XUnit + @" +(?<file>\S.*)\((?<line>\d+),\d+\): at (?<method>.*\))$")
        {
            TextSubstitution = "           at ${method} in ${file}:line ${line}",
        },
        new("xunit", "[xUnit.net ", "]", XUnit + "( |$)"),
    ];

    public static bool TryStrip(ref InputLine line)
    {
        foreach (LinePattern row in Rows)
        {
            if (row.Match(line.Text) is not Match match)
            {
                continue;
            }

            (Group name, Group time) = (match.Groups["name"], match.Groups["time"]);
            if (TimeParser.TryReadWhole(LinePattern.Slice(line.Text, time), out var value, out _) || !time.Success)
            {
                line.Name = name.Success ? LinePattern.Slice(line.Text, name) : line.Name;
                (line.Time, line.IsStandardError) = (time.Success ? value : line.Time, match.Groups["stderr"].Success);
                ReadOnlySpan<byte> rest = LinePattern.After(line.Text, match);
                line.Text = row.TextSubstitution is string substitution
                    ? (byte[])[.. Encoding.UTF8.GetBytes(match.Result(substitution)), .. rest]
                    : rest;
                return true;
            }
        }

        return false;
    }
}
