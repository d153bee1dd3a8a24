using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>How a log is parsed. Some of the work is done only if the output needs it.</summary>
/// <param name="Json">What to read of a JSON record, besides its header, its message and its exception.</param>
/// <param name="GathersStackTraces">Whether to collect stack traces that are outside records, for folding.</param>
internal sealed record ReadOptions(JsonReadOptions Json, bool GathersStackTraces)
{
    /// <summary>Whether a line with no line ending is shown after a silence, as it is with --follow.</summary>
    public bool ShowsUnfinishedLines { get; init; }

    /// <summary>Whether to fill <see cref="Entries.Entry.RawLines"/>.</summary>
    public bool KeepsRawLines { get; init; }

    /// <summary>The zone of the times that have none.</summary>
    public TimeZoneInfo Zone { get; init; } = TimeZoneInfo.Local;

    /// <summary>One thread parses all the files, so they share this parser and its cache of templates.</summary>
    public JsonEntryParser JsonParser => field ??= new(Json);

    /// <summary>The user's own formats, which are tried before any other.</summary>
    public LinePattern[] Patterns { get; init; } = [];

    public bool IsJsonRecord(ReadOnlySpan<byte> text) => JsonParser.Parse(text) is not null;
}
