using System.Text;
using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Input;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Tests;

/// <summary>Reading only the end of a file gives what reading all of it does.</summary>
public sealed class TailTests : IDisposable
{
    private const int MinLogLength = 12_000;
    private static readonly ReadOptions Options = new(new() { NeedsAllValues = true }, GathersStackTraces: true);
    private static readonly EntryFilter[] Filters = [new(), new() { Levels = [new("", RecordLevel.Warning)] }];

    private static readonly Dictionary<string, (Encoding Encoding, bool IsNamed, string LineEnd)> Encodings = new()
    {
        ["UTF-8"] = (new UTF8Encoding(false), false, "\n"),
        ["UTF-8 with a mark and CRLF"] = (new UTF8Encoding(true), false, "\r\n"),
        ["Latin-1"] = (Encoding.Latin1, true, "\r\n"),
        ["UTF-16"] = (Encoding.Unicode, false, "\r\n"),
        ["UTF-16, big-endian"] = (Encoding.BigEndianUnicode, true, "\n"),
        ["UTF-32"] = (Encoding.UTF32, false, "\n"),
    };

    private readonly string _path = Path.GetTempFileName();

    public static TheoryData<string> SampleNames =>
    [
        .. Directory.GetFiles(Samples.PathOf(""), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(Samples.PathOf(""), path)),
    ];

    public void Dispose() => File.Delete(_path);

    [Theory]
    [MemberData(nameof(SampleNames))]
    public void The_tail_is_the_last_records_of_the_whole_file(string sample)
    {
        var random = new Random(sample.Sum(c => c));

        // A service's sample already has its host's prefix.
        string[] prefixes = sample.StartsWith("services", StringComparison.Ordinal) ? [] : [.. Samples.Prefixes.Keys];
        IEnumerable<(string?, string)> cases = Encodings.Keys.Select(encoding => ((string?)null, encoding))
            .Concat(prefixes.Select(prefix => ((string?)prefix, "UTF-8")));
        foreach ((string? prefix, string encodingName) in cases)
        {
            string log = prefix is null ? Samples.Read(sample).TrimEnd('\n') : Samples.Behind(prefix, Samples.Read(sample));
            Encoding? named = Write(string.Concat(Enumerable.Repeat(log + "\n", (MinLogLength / log.Length) + 1)), encodingName);
            List<Entry> whole = ReadFrom(0, named);

            for (int round = 0; round < 4; round++)
            {
                (int count, int context, EntryFilter filter) = (random.Next(7), random.Next(3), Filters[random.Next(2)]);
                var finder = new TailFinder(filter, count, context, Options, named) { FirstLength = random.Next(1, 900), Layouts = Learn(named) };
                long start = finder.FindStart(_path);

                string title = $"{prefix}, {encodingName}, --tail {count} -C {context}, from {start}\n";
                TextAssert.Same(
                    title + Describe(LastOf(whole, filter, count, context)),
                    title + Describe(Select(ReadFrom(start, named), filter, count, context)));
            }
        }
    }

    [Theory]
    [InlineData("simple-console.log")]
    [InlineData("serilog-console.log")]
    [InlineData("serilog.clef")]
    public void Only_the_end_of_a_large_file_is_read(string sample)
    {
        Write(string.Concat(Enumerable.Repeat(Samples.Read(sample), 100)), "UTF-8");

        long start = new TailFinder(new(), count: 5, context: 0, Options, encoding: null) { Layouts = Learn(null) }.FindStart(_path);

        Assert.InRange(new FileInfo(_path).Length - start, 1, 64 * 1024);
    }

    [Fact]
    public void A_record_that_is_longer_than_the_first_part_read_is_whole()
    {
        string body = string.Concat(Enumerable.Repeat("{\"level\":\"info\",\"message\":\"a response\"}\nand text\n", 3000));
        Write(string.Concat(Enumerable.Repeat("[12:00:00 INF] early\n", 1_500_000)) + "[12:00:01 ERR] body:\n" + body, "UTF-8");

        long start = new TailFinder(new(), count: 1, context: 0, Options, encoding: null) { Layouts = Learn(null) }.FindStart(_path);

        Assert.NotEqual(0, start);
        Assert.Equal("body:\n" + body.TrimEnd(), Assert.Single(Select(ReadFrom(start, null), new(), 1, 0)).Message.ToString());
    }

    // This is the plain definition, which the selector's queues must agree with.
    private static IEnumerable<Entry> LastOf(List<Entry> entries, EntryFilter filter, int count, int context)
    {
        int[] matches = [.. Enumerable.Range(0, entries.Count).Where(index => filter.Allows(entries[index])).TakeLast(count)];
        return entries.Where((_, index) => matches.Any(match => Math.Abs(match - index) <= context));
    }

    private static List<Entry> Select(List<Entry> entries, EntryFilter filter, int count, int context)
    {
        List<Entry> selected = [];
        var selector = new EntrySelector(filter, context, count, entry => selected.Add(entry.Entry));
        entries.ForEach(selector.Add);
        selector.ReleaseTail();
        return selected;
    }

    private static string Describe(IEnumerable<Entry> entries) => string.Join('\n', entries.Select(entry =>
        $"{entry.Kind} {entry.Source} {entry.Time:O} {entry.TimeText} {entry.Level} {entry.CategoryText} {entry.Scopes} {entry.Body}"));

    /// <summary>Writes the file, and returns the encoding that --encoding would have to name.</summary>
    private Encoding? Write(string log, string encodingName)
    {
        (Encoding encoding, bool isNamed, string lineEnd) = Encodings[encodingName];
        File.WriteAllText(_path, log.Replace("\n", lineEnd, StringComparison.Ordinal), encoding);
        return isNamed ? encoding : null;
    }

    private LayoutLearner Learn(Encoding? encoding) => LayoutLearner.For(_path, Options, encoding, follows: false);

    private List<Entry> ReadFrom(long start, Encoding? encoding)
    {
        using var input = new LogInput(_path, follows: false, encoding, start);
        return [.. new LogReader(input, new LogParser(Options, Learn(encoding)), label: null).ReadToEnd()];
    }
}
