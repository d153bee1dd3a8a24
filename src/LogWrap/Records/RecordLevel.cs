namespace LogWrap;

/// <summary>The severity of a record, whichever logging library it came from.</summary>
public enum RecordLevel
{
    /// <summary>Microsoft's Trace, Serilog's Verbose.</summary>
    Trace,

    /// <summary>Detail for debugging.</summary>
    Debug,

    /// <summary>The ordinary course of the program.</summary>
    Information,

    /// <summary>Something unexpected.</summary>
    Warning,

    /// <summary>A failure.</summary>
    Error,

    /// <summary>Microsoft's Critical, Serilog's Fatal.</summary>
    Critical,

    /// <summary>Not a record's level. When used as a minimum level, it matches no records.</summary>
    None,
}
