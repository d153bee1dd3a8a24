namespace LogWrap.Tool.Entries;

/// <summary>A named value of a record, or of one of the record's scopes.</summary>
/// <param name="Name">The value's name.</param>
/// <param name="Value">A number or a string. Any other kind of value is stored as its text.</param>
/// <param name="Text">The value as it appears in a list of properties, where a string is in quotes.</param>
internal readonly record struct EntryValue(string Name, object Value, string Text)
{
    /// <summary>The value as JSON, if the log is JSON and the output needs that.</summary>
    public string? Json { get; init; }

    /// <summary>Whether the record's message already shows the value.</summary>
    public bool IsInMessage { get; init; }

    public bool IsFromScope { get; init; }

    /// <summary>Whether the value is an object or an array, whose brackets show where it ends.</summary>
    public bool IsStructure { get; init; }

    /// <summary>Whether the value belongs to a state that formats itself, and so may have been redacted.</summary>
    public bool MayBeRedacted { get; init; }

    /// <summary>Whether the value is a member of another value, and was read because a flag names it.</summary>
    public bool IsNested { get; init; }

    /// <summary>Whether the value, such as a thread id, says nothing about a record that has no message.</summary>
    public bool IsIncidental { get; init; }

    /// <summary>Whether a list of all the values that are not shown otherwise includes this value.</summary>
    public bool IsListed => !IsInMessage && !IsNested && Name != "SourceContext";

    /// <summary>The value as text, where a string has no quotes.</summary>
    public string PlainText => Value as string ?? Text;

    public static EntryValue OfString(string name, string text) => new(name, text, $"\"{text}\"");
}
