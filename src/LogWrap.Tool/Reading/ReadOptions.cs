using System.Diagnostics.CodeAnalysis;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>How a log is parsed. Some of the work is done only if the output needs it.</summary>
/// <param name="Json">What to read of a JSON record, besides its header, its message and its exception.</param>
/// <param name="GathersStackTraces">Whether to collect stack traces that are outside records, for folding.</param>
[SuppressMessage("Design", "CA1001", Justification = "The options last as long as the process.")]
internal sealed record ReadOptions(JsonReadOptions Json, bool GathersStackTraces)
{
    private readonly ThreadLocal<JsonEntryParser> _jsonParsers = new(() => new JsonEntryParser(Json));

    /// <summary>Whether a line with no line ending is shown after a silence, as it is with --follow.</summary>
    public bool ShowsUnfinishedLines { get; init; }

    /// <summary>Whether to fill <see cref="Entry.RawLines"/>.</summary>
    public bool KeepsRawLines { get; init; }

    /// <summary>The zone of the times that have none.</summary>
    public TimeZoneInfo Zone { get; init; } = TimeZoneInfo.Local;

    /// <summary>Is called on the thread pool for each record that is parsed there.</summary>
    public Action<Entry>? OnParsedAhead { get; init; }

    /// <summary>The calling thread's parser. All the files share it, with its cache of templates.</summary>
    public JsonEntryParser JsonParser => _jsonParsers.Value!;

    /// <summary>The user's own formats, which are tried before any other.</summary>
    public LinePattern[] Patterns { get; init; } = [];

    public bool IsJsonRecord(ReadOnlySpan<byte> text) => JsonParser.Parse(text) is not null;
}
