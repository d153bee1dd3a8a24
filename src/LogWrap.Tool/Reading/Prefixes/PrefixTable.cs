using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>Removes a prefix from a line and returns true, or else leaves the line's text as it is.</summary>
internal delegate bool PrefixRow(ref InputLine line);

/// <summary>
/// Removes what hosts put around a program's lines. Hosts nest, so the table has layers, from the outermost inwards. In
/// each layer, the first row that fits is used. To support a new prefix, add a row and a sample in tests/Logs/services.
/// </summary>
internal sealed class PrefixTable
{
    private const string Seconds = @"[-\d]{10}T[\d:]{8}";
    private const string XUnit = @"\[(?<name>xUnit\.net) [\d:.]+\]";

    // The tag names the stream, whatever the record's level. A program's own layout can look the same, and its errors
    // must keep their level, so [ERROR] counts only after a time that is more precise than .NET's clock.
    private static readonly PrefixRow AppService = RowOf(new("Azure App Service", "0000-00-00T", "Z: [",
        @"(?<time>" + Seconds + @"(\.\d+)?Z): \[(INFO|(?<=\.\d{9}Z: \[)(?<stderr>ERROR))\](  | *$)"));

    // CloudWatch keeps milliseconds, which the AWS CLI pads to microseconds. The stream's name must not be an ordinary
    // word, so it has to be a path as with ECS and Lambda, a GUID, or an EC2 instance's id.
    private static readonly PrefixRow AwsLogsTail = RowOf(new("aws logs tail", "0000-00-00T", "+00:00 ",
        @"(?<time>" + Seconds + @"(\.\d{3}000)?\+00:00) (?<name>\w\S*/\S+/\S+|[-0-9a-f]{36}|i-[0-9a-f]{8,})( |$)"));

    private static readonly PrefixRow[] Launchers =
    [
        RowOf(new("Dapr", "== APP", " ==", @"== ((?<name>APP)|APP - (?<name>\S+)) ==( |$)")),
        RowOf(new("docker build", "#0", ".", @"(?<name>#\d+) (\d\.\d{3}|\d\d\.\d\d|\d{3,}\.\d)( |$)")),

        // xunit writes a frame's location first, as in "Berth.cs(40,0): at Berth.Take()". It is put in the usual order.
        RowOf(new("xunit, with a location", "[xUnit.net ", "): at ",
            XUnit + @" +(?<file>\S.*)\((?<line>\d+),\d+\): at (?<method>.*\))$")
        {
            TextSubstitution = "           at ${method} in ${file}:line ${line}",
        }),
        RowOf(new("xunit", "[xUnit.net ", "]", XUnit + "( |$)")),
    ];

    private readonly SourceSet _sources;
    private readonly ReadOptions _options;
    private readonly Layer[] _layers;

    public PrefixTable(SourceSet sources, ReadOptions options)
    {
        (_sources, _options) = (sources, options);
        _layers =
        [
            new(MayHaveName, [NamePrefixes.TryStripJournal, TryStripContainer, TryStripPod]),
            new(StartsWithBrace, [new JsonEnvelopeReader(options).TryUnwrap]),
            new(MayHaveTime, [AppService, AwsLogsTail, new TimePrefixes().TryStripContainerTime]),
            new(MayHaveLauncher, Launchers),
            new(MayHaveLearnedPrefix, [TryStripLearned]),
        ];
    }

    /// <summary>A quick test, which spares most lines a layer's rows.</summary>
    private delegate bool LineTest(in InputLine line);

    /// <remarks>
    /// A time with no zone, as <c>ts</c> writes it, is left. It is a prefix only if nothing else can read the line, so
    /// <see cref="SourceParser"/> removes it last.
    /// </remarks>
    public void Strip(ref InputLine line) => Strip(ref line, _layers);

    private static void Strip(ref InputLine line, ReadOnlySpan<Layer> layers)
    {
        foreach (Layer layer in layers)
        {
            foreach (PrefixRow row in layer.MayApply(line) ? layer.Rows : [])
            {
                if (row(ref line))
                {
                    break;
                }
            }
        }
    }

    private static bool MayHaveName(in InputLine line) => line.Text is [not ((byte)'{' or (byte)' '), ..];

    private static bool StartsWithBrace(in InputLine line) => line.Text is [(byte)'{', ..];

    // An envelope that has no time of its own, as stern's has not, may hold a line that starts with one.
    private static bool MayHaveTime(in InputLine line) =>
        TimeScanner.StartsLike(line.Text, "0000-00-00T"u8) && !(line.IsUnwrapped && line.Time is not null);

    // Only the first piece of a split line has the launcher's prefix, and all the pieces must go to one source.
    private static bool MayHaveLauncher(in InputLine line) =>
        !line.IsPartial && line.Text is [(byte)'=' or (byte)'#', ..] or [(byte)'[', (byte)'x', ..];

    /// <summary>Makes a row from a pattern whose groups are <c>time</c>, <c>name</c> and <c>stderr</c>.</summary>
    private static PrefixRow RowOf(LinePattern pattern) => (ref line) =>
    {
        if (pattern.Match(line.Text) is not Match match)
        {
            return false;
        }

        (Group name, Group time) = (match.Groups["name"], match.Groups["time"]);
        if (!TimeParser.TryReadWhole(LinePattern.Slice(line.Text, time), out var value, out _) && time.Success)
        {
            return false;
        }

        line.Name = name.Success ? LinePattern.Slice(line.Text, name) : line.Name;
        line.Time = time.Success ? value : line.Time;
        line.IsStandardError |= match.Groups["stderr"].Success;
        line.TextWithTime = [];
        ReadOnlySpan<byte> rest = LinePattern.After(line.Text, match);
        line.Text = pattern.TextSubstitution is string substitution
            ? (byte[])[.. Encoding.UTF8.GetBytes(match.Result(substitution)), .. rest]
            : rest;
        return true;
    };

    // Inside a record with unindented lines, a table row such as "id | name" looks like docker's "NAME | " prefix.
    // A header such as "Program | ERR | text" does too.
    private bool TryStripContainer(ref InputLine line)
    {
        InputLine stripped = line;
        if (!NamePrefixes.TryStripContainer(ref stripped) || _sources.FitsLearnedLayout(line.Text)
            || (_sources.IsInRecord && !_sources.Contains(stripped) && !StartsRecord(stripped)))
        {
            return false;
        }

        line = stripped;
        return true;
    }

    private bool TryStripPod(ref InputLine line) =>
        NamePrefixes.MayStartWithPod(line.Text)
        && (TryStripPod(ref line, hasNamespace: false) || TryStripPod(ref line, hasNamespace: true));

    private bool TryStripPod(ref InputLine line, bool hasNamespace)
    {
        InputLine stripped = line;
        if (!NamePrefixes.TryStripPod(ref stripped, hasNamespace)
            || !(_sources.Contains(stripped) || (!_sources.IsInRecord && StartsRecord(stripped))))
        {
            return false;
        }

        line = stripped;
        return true;
    }

    /// <summary>Whether the text behind a name starts a record.</summary>
    private bool StartsRecord(InputLine line)
    {
        Strip(ref line, _layers.AsSpan(1));
        return line.Text is [(byte)'{'] || _options.IsJsonRecord(line.Text)
            || SourceLayout.None.HeaderOf(line, _options.Patterns).Format != TextFormat.None;
    }

    private bool MayHaveLearnedPrefix(in InputLine line) => line.Name.IsEmpty && _sources.LearnedPrefix is not [];

    private bool TryStripLearned(ref InputLine line)
    {
        byte[] prefix = _sources.LearnedPrefix;
        if (!line.Text.StartsWith(prefix) && !line.Text.SequenceEqual(prefix.AsSpan()[..^1]))
        {
            return false;
        }

        line.Name = CommonPrefix.NameOf(prefix);
        line.Text = line.Text[Math.Min(prefix.Length, line.Text.Length)..];
        line.TextWithTime = [];
        line.HasLearnedPrefix = true;
        return true;
    }

    private readonly record struct Layer(LineTest MayApply, PrefixRow[] Rows);
}
