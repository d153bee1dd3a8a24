namespace LogWrap.Terminals;

/// <summary>The terminal that the process runs in, for output that is redirected but ends up there.</summary>
internal static class ProcessTerminal
{
    private static readonly Lazy<TerminalSizeSource?> Found = new(Find);

    /// <summary>Returns the source of the terminal's size, or null if the process has no terminal.</summary>
    public static TerminalSizeSource? Get() => Found.Value;

    private static TerminalSizeSource? Find()
    {
        if (!TerminalSizeSource.HasConsole)
        {
            return null;
        }

        // Windows gives a hidden console to a program that an IDE or a CI job starts with every stream redirected.
        // That console's size means nothing, so only Linux looks beyond the standard streams.
        return !Console.IsOutputRedirected ? TerminalSizeSource.For(1)
            : !Console.IsErrorRedirected ? TerminalSizeSource.For(2)
            : !Console.IsInputRedirected ? TerminalSizeSource.For(0)
            : TerminalSizeSource.CanUseIoctl ? OpenControllingTerminal()
            : null;
    }

    private static LinuxSizeSource? OpenControllingTerminal()
    {
        try
        {
            // The descriptor is used for as long as the process runs, so the handle must never close it.
            var handle = File.OpenHandle("/dev/tty", share: FileShare.ReadWrite);
            int fileDescriptor = (int)handle.DangerousGetHandle();
            handle.SetHandleAsInvalid();
            return new LinuxSizeSource(fileDescriptor);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }
}
