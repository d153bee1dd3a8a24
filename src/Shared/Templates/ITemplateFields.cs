namespace LogWrap.Templates;

/// <summary>A record, as a template sees it.</summary>
internal interface ITemplateFields
{
    /// <summary>Null leaves it to <see cref="TextOf"/>.</summary>
    RecordLevel? Level { get; }

    /// <summary>Null leaves it to <see cref="TextOf"/>.</summary>
    DateTimeOffset? Time { get; }

    /// <summary>Null leaves it to <see cref="TextOf"/>.</summary>
    int? EventId { get; }

    ReadOnlySpan<char> Category { get; }

    ReadOnlySpan<char> Message { get; }

    ReadOnlySpan<char> Exception { get; }

    /// <summary>The text for any other token, or null if the record has none.</summary>
    string? TextOf(TemplateToken token);
}
