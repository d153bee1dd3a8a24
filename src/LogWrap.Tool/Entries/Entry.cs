using System.Globalization;
using System.Runtime.InteropServices;
using LogWrap.Records;
using LogWrap.Templates;

namespace LogWrap.Tool.Entries;

internal enum EntryKind
{
    Record,

    /// <summary>Lines that arrived after the start of their record had already been passed on to be shown.</summary>
    Continuation,

    /// <summary>A line in no known format.</summary>
    Text,

    /// <summary>A stack trace that is not part of any record, such as the runtime's crash report.</summary>
    StackTrace,
}

/// <summary>A parsed log record in any format, or other text from the log. See <see cref="EntryKind"/>.</summary>
internal sealed class Entry : ITemplateFields
{
    private const int ObjectOverhead = 100;

    private List<EntryValue>? _values;
    private int? _size;

    public EntryKind Kind { get; init; }

    /// <summary>The name of the container or file that the entry came from.</summary>
    public string? Source { get; set; }

    /// <summary>For a continuation, the record that it continues. Null for other kinds of entry.</summary>
    public Entry? ContinuedRecord { get; init; }

    /// <summary>The level, or null if it is missing or unrecognised, in which case --level keeps the entry.</summary>
    public RecordLevel? Level { get; set; }

    /// <summary>The level as the log wrote it, if the level was not recognised or may be an ordinary word.</summary>
    public string? LevelText { get; set; }

    /// <summary>Whether <see cref="LevelText"/> is also the first word of the message.</summary>
    public bool IsLevelInMessage { get; set; }

    /// <summary>
    /// The highest level named by a later line, which may really be another record. --level keeps the entry for it.
    /// </summary>
    public RecordLevel? InnerLevel { get; private set; }

    /// <summary>The message template, if the record has one and the output needs it.</summary>
    public string? Template { get; set; }

    /// <summary>Whether the record is JSON that has a message or an exception, even if it has not been read.</summary>
    public bool HasJsonText { get; set; }

    /// <summary>Whether the record is JSON that has named values, whether or not they have been read.</summary>
    public bool HasJsonValues { get; set; }

    /// <summary>The record's JSON, if a value that has not been read may match --grep.</summary>
    public byte[]? Json { get; set; }

    /// <summary>The input's lines that the entry was read from, if the output needs them.</summary>
    public List<RawLine>? RawLines { get; set; }

    /// <summary>For JSON, whether it has fields that only a logger writes, and so is not a message's data.</summary>
    public bool HasLoggerFields { get; set; }

    /// <summary>Whether the record is JSON with so few fields that, after a text record, it would be data.</summary>
    public bool MayBeData { get; set; }

    /// <summary>For text, whether it starts something new, such as a crash, and so continues no earlier line.</summary>
    public bool StandsAlone { get; set; }

    public DateTimeOffset? Time { get; set; }

    /// <summary>Whether the log gave the time without a zone, so that it was taken for local time.</summary>
    public bool HasLocalTime { get; set; }

    /// <summary>The time as the log wrote it, if it lacks a full date or its format is ambiguous.</summary>
    public string? TimeText { get; set; }

    /// <summary>Whether <see cref="TimeText"/> has a date whose day and month cannot be told apart.</summary>
    public bool HasAmbiguousDate { get; set; }

    /// <summary>The time to filter and merge by: the entry's own, shown or not, or else the previous entry's.</summary>
    public DateTimeOffset? NearestTime { get; set; }

    /// <summary>The time for --merge and --summary, which gives a day even to a record that has no date.</summary>
    public DateTimeOffset? SortTime { get; set; }

    public int? EventId { get; set; }

    public string? TraceId { get; set; }

    public LimitedText CategoryText { get; } = new();

    /// <summary>The message, followed by the exception, which begins at <see cref="ExceptionStart"/>.</summary>
    public LimitedText Body { get; } = new(initialCapacity: 128);

    public int? ExceptionStart { get; set; }

    /// <summary>The length of the header's other fields, such as a thread's name, which start the message.</summary>
    public int OtherFieldsLength { get; set; }

    public string? Scopes { get; set; }

    /// <summary>Whether the scopes came from a line of text, which might really be the message's first line.</summary>
    public bool HasScopesFromText { get; set; }

    /// <summary>The values of the scopes and the record. If two share a name, the later is the more specific.</summary>
    public List<EntryValue> Values => _values ??= [];

    public ReadOnlySpan<EntryValue> ValuesSpan => CollectionsMarshal.AsSpan(_values);

    /// <summary>Whether --grep and --exclude allow the entry, if that has been found out ahead of time.</summary>
    public bool? PassesPatterns { get; set; }

    /// <summary>Whether the entry has been chosen to be shown, by the filters or as context.</summary>
    public bool IsSelected { get; set; }

    /// <summary>Whether the record, or a continuation of it, has passed the filters.</summary>
    public bool IsMatch { get; set; }

    /// <summary>The approximate memory that the finished entry takes, in characters. It is computed once.</summary>
    public int Size => _size ??= ObjectOverhead + Body.Length + CategoryText.Length + (Scopes?.Length ?? 0)
        + (_values?.Sum(value => ObjectOverhead + value.Name.Length + value.Text.Length) ?? 0)
        + (RawLines?.Sum(line => ObjectOverhead + line.Utf8.Length) ?? 0);

    public ReadOnlySpan<char> Category => CategoryText.Span;

    public ReadOnlySpan<char> Message => Body.Span[..(ExceptionStart ?? Body.Length)].TrimEnd("\r\n");

    public ReadOnlySpan<char> Exception => Body.Span[(ExceptionStart ?? Body.Length)..];

    /// <summary>Whether the text of the scopes has a value of this name, as in <c>RequestId:7</c>.</summary>
    public bool ScopesMention(string name) => Scopes?.Contains(name + ":", StringComparison.OrdinalIgnoreCase) == true;

    public void NoteInnerLevel(RecordLevel? level) =>
        InnerLevel = InnerLevel is null || level > InnerLevel ? level : InnerLevel;

    public string? TextOf(TemplateToken token) => token.Kind switch
    {
        TokenKind.Timestamp => TimeText,
        TokenKind.Level => LevelText,
        TokenKind.Scopes => Scopes,
        TokenKind.TraceId when TraceId is not null => TraceId,
        _ => UserText.Format(ValueNamed(token.Text), token.Format, CultureInfo.InvariantCulture),
    };

    private object? ValueNamed(string name) => Values.FindLast(value => value.Name == name).Value;
}
