using System.Text;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Commands;

/// <summary>Prints what the tool takes the layout of each file, and of each container in it, to be.</summary>
internal static class ExplainCommand
{
    public static int Run(ToolOptions options, TextWriter output)
    {
        int exitCode = 0;
        foreach (string path in options.Files)
        {
            var learner = new LayoutLearner(new ReadOptions(new JsonReadOptions(), GathersStackTraces: false));
            string file = InputFiles.Describe(path);
            if (learner.ReadStart(path, options.Encoding, mayGrow: false) is Exception failure)
            {
                ErrorOutput.Write($"Cannot read {file}: {InputFiles.DescribeFailure(path, failure)}");
                exitCode = Application.FailureExitCode;
                continue;
            }

            IEnumerable<string> lines = learner.Named
                .Select(source => (Name: $"{source.Key} in {file}", Sample: source.Value))
                .Prepend((Name: file, Sample: learner.Unnamed))
                .Where(source => source.Sample.Count > 0 || learner.Named.Count == 0)
                .SelectMany(source => Describe(source.Name, source.Sample));
            foreach (string line in lines)
            {
                output.Write(ErrorOutput.Escape(line));
            }
        }

        return exitCode;
    }

    private static List<string> Describe(string name, SourceSample sample)
    {
        SourceLayout source = sample.Layout;
        string how = source.Header is not null ? "This layout was learned from its lines."
            : sample.HasKnownFormat ? "It is in a known format."
            : "Its lines agree on no layout, so each is read by itself. Describe them with --pattern.";
        List<string> lines = [$"Layout of {name}: {how}"];
        Add("Prefix", source.Prefix);
        if (source.Example is (LearnedLayout layout, byte[] example)
            && (source.Header is not null || layout.LevelPosition is not null))
        {
            TextHeader header = layout.Read(example);
            Add("Example", example);
            Add("Time", header.Time);
            Add("Level", header.LevelName);
            Add("Category", header.Category);
            Add("Other", header.Extras);
            Add("Message", header.Message);
            lines.Add($"  --pattern '{LayoutPattern.Of(layout, example)}'");
        }

        return lines;

        void Add(string label, ReadOnlySpan<byte> value) =>
            lines.AddRange(value.IsEmpty ? [] : [$"  {label + ":",-9} {Encoding.UTF8.GetString(value).TrimEnd()}"]);
    }
}
