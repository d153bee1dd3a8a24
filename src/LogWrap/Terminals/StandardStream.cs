namespace LogWrap.Terminals;

/// <summary>Identifies stdout or stderr. The values are the file descriptors.</summary>
internal enum StandardStream
{
    Output = 1,
    Error = 2,
}
