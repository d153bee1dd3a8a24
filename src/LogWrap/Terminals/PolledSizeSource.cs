namespace LogWrap.Terminals;

/// <summary>Reads the terminal's size at set-up and then on a timer, so that log calls never block on it.</summary>
internal sealed class PolledSizeSource : TerminalSizeSource, IDisposable
{
    private static readonly Lazy<PolledSizeSource> Shared =
        new(() => new PolledSizeSource(ReadConsoleSize, TimeSpan.FromMilliseconds(250)));

    private readonly Func<TerminalSize> _read;
    private readonly PeriodicTimer _timer;

    public PolledSizeSource(Func<TerminalSize> read, TimeSpan period)
    {
        _read = read;
        _timer = new PeriodicTimer(period);
        Refresh();

        // Do not flow the caller's ExecutionContext, which the polling loop would otherwise keep alive for ever.
        ThreadPool.UnsafeQueueUserWorkItem(static source => _ = source.PollAsync(), this, preferLocal: false);
    }

    public static PolledSizeSource OfConsole => Shared.Value;

    public void Dispose() => _timer.Dispose();

    /// <summary>
    /// Whether <see cref="Console"/> measures a Unix terminal, instead of guessing 80 columns. .NET 8 measures only
    /// standard output, and later versions try standard input next.
    /// </summary>
    public static bool IsMeasured(bool isOutputTerminal, bool isInputTerminal, Version runtime) =>
        isOutputTerminal || (isInputTerminal && runtime.Major > 8);

    private static TerminalSize ReadConsoleSize()
    {
        if (OperatingSystem.IsWindows())
        {
            return WindowsConsole.ReadSize();
        }

        bool isMeasured = IsMeasured(!Console.IsOutputRedirected, !Console.IsInputRedirected, Environment.Version);
        return isMeasured ? new TerminalSize(Console.WindowWidth, Console.WindowHeight) : default;
    }

    private async Task PollAsync()
    {
        while (await _timer.WaitForNextTickAsync().ConfigureAwait(false))
        {
            Refresh();
        }
    }

    private void Refresh()
    {
        try
        {
            Last = _read();
        }
        catch (Exception)
        {
            Last = default;
        }
    }
}
