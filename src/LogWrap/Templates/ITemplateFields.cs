namespace LogWrap.Templates;

/// <summary>The fields of a log entry that a <see cref="RecordTemplate"/> can show.</summary>
internal interface ITemplateFields
{
    /// <summary>The level, or null to show the text from <see cref="TextOf"/> instead.</summary>
    RecordLevel? Level { get; }

    /// <summary>The timestamp, or null to show the text from <see cref="TextOf"/> instead.</summary>
    DateTimeOffset? Time { get; }

    /// <summary>The event id, or null to show the text from <see cref="TextOf"/> instead.</summary>
    int? EventId { get; }

    ReadOnlySpan<char> Category { get; }

    ReadOnlySpan<char> Message { get; }

    ReadOnlySpan<char> Exception { get; }

    /// <summary>Returns the text for a token that no property supplies, or null if the entry has none.</summary>
    string? TextOf(TemplateToken token);
}
