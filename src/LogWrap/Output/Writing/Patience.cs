namespace LogWrap.Output;

/// <summary>How long a caller waits for the reader. Once the process is ending, none waits for a stalled one.</summary>
internal enum Patience
{
    Endless,

    /// <summary>For as long as writes make progress.</summary>
    UntilStalled,

    /// <summary>What finds no room is dropped.</summary>
    None,
}
