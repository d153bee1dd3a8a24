using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Reading;

/// <summary>A line as the program wrote it, plus the details taken from its container or journal prefix.</summary>
internal ref struct InputLine
{
    public ReadOnlySpan<byte> Text;

    /// <summary>The number of characters dropped from the end of the text because the line was too long.</summary>
    public long LeftOut;

    /// <summary>The container's name.</summary>
    public ReadOnlySpan<byte> Name;

    /// <summary>The JSON record that the text holds, if the text has been parsed already.</summary>
    public Entry? Record;

    /// <summary>The line as it was in the input, if the output needs that.</summary>
    public RawLine? Raw;

    public DateTimeOffset? Time;

    /// <summary>The text with its leading time, if the program may have written that time. Otherwise empty.</summary>
    public ReadOnlySpan<byte> TextWithTime;

    /// <summary>Whether <see cref="Time"/> was written without a zone, and was taken for local time.</summary>
    public bool HasLocalTime;

    /// <summary>The level that the journal has recorded for the line.</summary>
    public RecordLevel? Level;

    /// <summary>Whether the text came out of JSON, whose escapes may have hidden colours or a CR.</summary>
    public bool IsUnwrapped;

    public bool HasLearnedPrefix;
    public bool IsStandardError;

    public bool IsFromJournal;

    /// <summary>Whether the container runtime split the line, so that the stream's next line continues it.</summary>
    public bool IsPartial;

    /// <summary>Whether the line is the journal's, and the journal has left its long message out.</summary>
    public bool LacksMessage;

    /// <summary>Whether the program may have written the leading time. No .NET clock has nanoseconds.</summary>
    public readonly bool MayOwnTime => !TextWithTime.IsEmpty && !TimePrefixes.StartsWithNanoseconds(TextWithTime);

    /// <summary>Gives a record the time of the line's prefix, unless the record has a time with a zone.</summary>
    public readonly void CopyTimeTo(Entry record)
    {
        if (Time is not null && (record.Time is null || record.HasLocalTime))
        {
            (record.Time, record.HasLocalTime) = (Time, HasLocalTime);
            (record.TimeText, record.HasAmbiguousDate) = (null, false);
        }
    }
}
