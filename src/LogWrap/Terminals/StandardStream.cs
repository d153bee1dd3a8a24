namespace LogWrap.Terminals;

/// <summary>The values are the file descriptors.</summary>
internal enum StandardStream
{
    Output = 1,
    Error = 2,
}
