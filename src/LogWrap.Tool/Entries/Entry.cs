using System.Globalization;
using LogWrap.Records;
using LogWrap.Templates;

namespace LogWrap.Tool.Entries;

internal enum EntryKind
{
    Record,

    /// <summary>Lines of a record whose start has already been shown.</summary>
    Continuation,

    /// <summary>A line in no known format.</summary>
    Text,

    /// <summary>The lines of a stack trace that is in no record.</summary>
    StackTrace,
}

/// <summary>A named value of a record or of its scopes.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">A number, a string, or anything else as its text.</param>
/// <param name="Text">How it reads in a list, where a string has its quotes.</param>
/// <param name="IsShown">Whether the message or the header already shows it.</param>
internal readonly record struct EntryValue(string Name, object Value, string Text, bool IsShown)
{
    /// <summary>A string's case counts, and that of <c>true</c> does not.</summary>
    public bool Is(string wanted) =>
        Text.StartsWith('"') ? wanted.Equals(Value) : Text.Equals(wanted, StringComparison.OrdinalIgnoreCase);
}

/// <summary>What was read of one record, in whichever format.</summary>
internal sealed class Entry : ITemplateFields
{
    private const int Overhead = 100;

    private List<EntryValue>? _values;
    private int? _size;

    public EntryKind Kind { get; init; }

    /// <summary>The name of the container or file that it came from.</summary>
    public string? Source { get; set; }

    /// <summary>The record that this is the rest of.</summary>
    public Entry? Start { get; init; }

    /// <summary>Null if it has none, or one that is not known. No filter hides it for that.</summary>
    public RecordLevel? Level { get; set; }

    /// <summary>The name of a level that is not known.</summary>
    public string? LevelText { get; set; }

    public DateTimeOffset? Time { get; set; }

    /// <summary>A time that is no whole date, or is in a format that could be misread.</summary>
    public string? TimeText { get; set; }

    /// <summary>Its date and time, even if they are not shown, or else those of the entry before it.</summary>
    public DateTimeOffset? NearestTime { get; set; }

    public int? EventId { get; set; }

    public LimitedText CategoryText { get; } = new();

    /// <summary>The message, and then the exception.</summary>
    public LimitedText Body { get; } = new(firstCapacity: 128);

    public int? ExceptionStart { get; set; }

    public string? Scopes { get; set; }

    /// <summary>Whether they came as text, which may as well have been a message's first line.</summary>
    public bool WereScopesPrinted { get; set; }

    /// <summary>Of two with one name, the later is the nearer to the record.</summary>
    public List<EntryValue> Values => _values ??= [];

    public bool HasBeenShown { get; set; }

    /// <summary>The approximate memory that the finished entry takes, in characters. It is computed once.</summary>
    public int Size => _size ??= Overhead + Body.Length + CategoryText.Length + (Scopes?.Length ?? 0)
        + (_values?.Sum(value => Overhead + value.Name.Length + value.Text.Length) ?? 0);

    public ReadOnlySpan<char> Category => CategoryText.Span;

    public ReadOnlySpan<char> Message => Body.Span[..(ExceptionStart ?? Body.Length)].TrimEnd("\r\n");

    public ReadOnlySpan<char> Exception => Body.Span[(ExceptionStart ?? Body.Length)..];

    public string? TextOf(TemplateToken token) => token.Kind switch
    {
        TokenKind.Timestamp => TimeText,
        TokenKind.Level => LevelText,
        TokenKind.Scopes => Scopes,
        _ => UserText.Format(ValueNamed(token.Text), token.Format, CultureInfo.InvariantCulture),
    };

    private object? ValueNamed(string name) => Values.FindLast(value => value.Name == name).Value;
}
