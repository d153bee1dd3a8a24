namespace LogWrap.Records;

/// <summary>What a piece of text is. The <see cref="Palette"/> gives each role its style.</summary>
internal enum StyleRole : byte
{
    None,
    Time,
    Category,

    // The labels of the levels, in the order of RecordLevel.
    Trace, Debug, Information, Warning, Error, Critical,
    UnknownLevel,

    // The text of each level's message that has no other role.
    TraceMessage, DebugMessage, InformationMessage, WarningMessage, ErrorMessage, CriticalMessage,

    // Trace tags and the tool's source labels each take turns among six styles.
    Tag1, Tag2, Tag3, Tag4, Tag5, Tag6,
    Source1, Source2, Source3, Source4, Source5, Source6,

    Scope,

    /// <summary>The name of a value, or a key in JSON.</summary>
    Name,
    Namespace,

    /// <summary>A string in a message template's placeholder. Any more specific role replaces this role.</summary>
    Argument,

    /// <summary>A number, a <see cref="TimeSpan"/> or a GUID.</summary>
    Number,

    /// <summary>A Boolean or <c>null</c>.</summary>
    Literal,
    String,

    /// <summary>A string in a warning or an error, where green would give the wrong idea.</summary>
    StringInFailure,
    Url,
    HttpMethod,
    StatusOk,
    StatusWarning,
    StatusError,
    SqlKeyword,
    ExceptionType,
    OwnFrame,
    LibraryFrame,

    /// <summary>Text that LogWrap or the runtime has added, such as a count of frames or a row with a date.</summary>
    Note,

    /// <summary>A match of the tool's search.</summary>
    Match,
}
