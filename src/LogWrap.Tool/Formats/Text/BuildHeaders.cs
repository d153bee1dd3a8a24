using System.Text;
using System.Text.RegularExpressions;

namespace LogWrap.Tool.Formats;

/// <summary>Reads the errors and warnings of build tools and CI jobs, each of which is a record of one line.</summary>
internal static partial class BuildHeaders
{
    private const int MaxHeaderLength = 1000;

    public static TextHeader Read(ReadOnlySpan<byte> line)
    {
        // GitHub Actions and Azure Pipelines write "##[error]text".
        int close = line.StartsWith("##["u8) ? line.IndexOf((byte)']') : -1;
        if (close > 0 && LevelNames.Parse(line["##[".Length..close]) is RecordLevel level)
        {
            return new TextHeader { Format = TextFormat.OneLine, Level = level, Message = line[(close + 1)..] };
        }

        // A diagnostic keeps its whole text, so that a terminal or an IDE still recognises its location.
        ReadOnlySpan<byte> start = line[..Math.Min(line.Length, MaxHeaderLength)];
        bool mayMatch = start.IndexOf("error "u8) >= 0 || start.IndexOf("warning "u8) >= 0;
        Match match = mayMatch ? Diagnostic().Match(Encoding.UTF8.GetString(start)) : Match.Empty;
        return !match.Success ? default : new TextHeader
        {
            Format = TextFormat.OneLine,
            Level = match.Groups["level"].Value == "error" ? RecordLevel.Error : RecordLevel.Warning,
            Message = line.TrimStart((byte)' '),
        };
    }

    // MSBuild's canonical form starts with a file and its position, or with a tool's name and " : ". Source code
    // that quotes such a line is ruled out by its quote.
    [GeneratedRegex(@"^[^""]*?(\([-\d,]+\)| ): (\w+ )?(?<level>error|warning) ([A-Za-z]+\d+)?:( |$)")]
    private static partial Regex Diagnostic();
}
