namespace LogWrap.Tool.Reading;

/// <summary>A line as its program wrote it, with what a container's runtime said about it.</summary>
internal ref struct InputLine
{
    public ReadOnlySpan<byte> Text;

    /// <summary>The characters that followed the text, and were too many to keep.</summary>
    public long LeftOut;

    /// <summary>The container's name.</summary>
    public ReadOnlySpan<byte> Name;

    public DateTimeOffset? Time;

    /// <summary>The text with the time still before it, if that may be the program's own.</summary>
    public ReadOnlySpan<byte> TextWithTime;

    public bool IsFromError;

    public bool IsFromJournal;

    /// <summary>Whether the next line of the same stream goes on with it.</summary>
    public bool IsPartial;
}
