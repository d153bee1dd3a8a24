namespace LogWrap.Records;

/// <summary>An adapter's description of one record, from which <see cref="PrettyComposer"/> composes it.</summary>
internal interface IPrettyRecord
{
    PrettyHeader Header { get; }

    RecordIds Ids { get; }

    ReadOnlySpan<char> Exception { get; }

    void AppendMessage(RecordBuilder record);

    /// <summary>Adds all the named values, from the outermost scope's to the record's own.</summary>
    void ReadValues(RecordValues values);

    /// <summary>Writes a value that <see cref="ReadValues"/> has added.</summary>
    void WriteValue(ref PrettyValueWriter writer, object? value, string? format);

    /// <summary>Adds the text of each scope, from the outermost to the innermost.</summary>
    /// <returns>Whether the user has asked for the framework's scopes even where a tag stands for them.</returns>
    bool ReadScopes(List<string> scopes);
}

/// <summary>The ids that a record can have apart from its values. An event id of 0 means that there is none.</summary>
internal readonly record struct RecordIds(string? TraceId, string? SpanId, int EventId, int? ThreadId);
