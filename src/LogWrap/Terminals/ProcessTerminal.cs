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
