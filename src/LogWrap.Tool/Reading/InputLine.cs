namespace LogWrap.Tool.Reading;

/// <summary>A line as the program wrote it, plus the details taken from its container or journal prefix.</summary>
internal ref struct InputLine
{
    public ReadOnlySpan<byte> Text;

    /// <summary>The number of characters dropped from the end of the text because the line was too long.</summary>
    public long LeftOut;

    /// <summary>The container's name.</summary>
    public ReadOnlySpan<byte> Name;

    public DateTimeOffset? Time;

    /// <summary>The text with its leading time, if the program may have written that time. Otherwise empty.</summary>
    public ReadOnlySpan<byte> TextWithTime;

    public bool IsStandardError;

    public bool IsFromJournal;

    /// <summary>Whether the container runtime split the line, so that the stream's next line continues it.</summary>
    public bool IsPartial;
}
