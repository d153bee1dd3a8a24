using System.Text;

namespace LogWrap.Tool.Reading;

/// <summary>The parsers of one log's sources. A source is one stream of one container.</summary>
/// <param name="entries">Receives the entries of all the sources.</param>
/// <param name="options">How the log is parsed.</param>
/// <param name="layouts">The learned layouts, or null while the samples are being collected.</param>
internal sealed class SourceSet(EntryReorderBuffer entries, ReadOptions options, LayoutLearner? layouts)
{
    private const int MaxSources = 1000;

    private readonly Dictionary<(string? Name, bool IsError), SourceParser> _sources = [];

    // The source of the lines that have no prefix, which in most logs is the only source.
    private SourceParser? _unnamed;

    public Dictionary<(string? Name, bool IsError), SourceParser>.ValueCollection All => _sources.Values;

    public bool IsFull => _sources.Count >= MaxSources;

    /// <summary>Whether a line with no prefix and in no known format would continue a record.</summary>
    public bool IsInRecord => _unnamed is { Assembler.AcceptsAnyLine: true };

    /// <summary>The text that every line of the log starts with, which may be empty.</summary>
    public byte[] LearnedPrefix => layouts?.Unnamed.Layout.Prefix ?? [];

    /// <summary>Whether a whole line fits the layout that has been learned from the lines with no prefix.</summary>
    public bool FitsLearnedLayout(ReadOnlySpan<byte> line) =>
        layouts?.Unnamed.Layout.Header?.Read(line).Level is not null;

    public bool Contains(in InputLine line) => _sources.ContainsKey((NameOf(line), false));

    public SourceParser? Find(in InputLine line) =>
        IsUnnamed(line) ? _unnamed : _sources.GetValueOrDefault((NameOf(line), line.IsStandardError));

    public SourceParser Add(in InputLine line)
    {
        string? name = NameOf(line);
        SourceSample sample = layouts?.SampleOf(line.HasLearnedPrefix ? null : name) ?? new();
        SourceParser source = _sources[(name, line.IsStandardError)] = new(name, entries, options, sample);
        _unnamed = IsUnnamed(line) ? source : _unnamed;
        return source;
    }

    public void Clear()
    {
        _sources.Clear();
        _unnamed = null;
    }

    private static bool IsUnnamed(in InputLine line) => line is { Name.IsEmpty: true, IsStandardError: false };

    private static string? NameOf(in InputLine line) => line.Name.IsEmpty ? null : Encoding.UTF8.GetString(line.Name);
}
