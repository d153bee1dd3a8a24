using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>How a log is parsed. Some of the work is done only if the output needs it.</summary>
/// <param name="NeedsValues">Whether to read a record's named values, besides filling in its message.</param>
/// <param name="GathersStackTraces">Whether to collect stack traces that are outside records, for folding.</param>
internal sealed record ReadOptions(bool NeedsValues, bool GathersStackTraces)
{
    /// <summary>Whether a line with no line ending is shown after a silence, as it is with --follow.</summary>
    public bool ShowsUnfinishedLines { get; init; }

    /// <summary>The values that flags name. A name such as <c>Order.Id</c> may lead to a nested value.</summary>
    public string[] ValueNames { get; init; } = [];

    /// <summary>One thread parses all the files, so they share this parser and its cache of templates.</summary>
    public JsonEntryParser JsonParser => field ??= new(NeedsValues, ValueNames);

    /// <summary>The user's own formats, which are tried before any other.</summary>
    public LinePattern[] Patterns { get; init; } = [];

    public bool IsJsonRecord(ReadOnlySpan<byte> text) => JsonParser.Parse(text) is not null;
}
