namespace LogWrap.Terminals;

/// <summary>The terminal that the process runs in, for output that is redirected but ends up there.</summary>
internal static class ProcessTerminal
{
    private static readonly Lazy<SizeSource?> Found = new(Find);

    /// <summary>Gives null if the process has none.</summary>
    public static SizeSource? Get() => Found.Value;

    private static SizeSource? Find()
    {
        if (!SizeSource.HasConsole)
        {
            return null;
        }

        return !Console.IsOutputRedirected ? SizeSource.For(1)
            : !Console.IsErrorRedirected ? SizeSource.For(2)
            : !Console.IsInputRedirected ? SizeSource.For(0)
            : SizeSource.AsksKernel ? OpenControllingTerminal()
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
