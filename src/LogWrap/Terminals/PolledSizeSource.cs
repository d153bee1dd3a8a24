namespace LogWrap.Terminals;

/// <summary>Reads a size once at set-up and then on a timer, so that only the timer ever waits for it.</summary>
internal sealed class PolledSizeSource : TerminalSizeSource, IDisposable
{
    private static readonly Lazy<PolledSizeSource> Shared = new(() => new PolledSizeSource(
        () => new TerminalSize(Console.WindowWidth, Console.WindowHeight), TimeSpan.FromMilliseconds(250)));

    private readonly Func<TerminalSize> _read;
    private readonly PeriodicTimer _timer;

    public PolledSizeSource(Func<TerminalSize> read, TimeSpan period)
    {
        _read = read;
        _timer = new PeriodicTimer(period);
        Refresh();

        // Queued without the caller's context, which the loop would otherwise keep alive for good.
        ThreadPool.UnsafeQueueUserWorkItem(static source => _ = source.PollAsync(), this, preferLocal: false);
    }

    public static PolledSizeSource OfConsole => Shared.Value;

    public void Dispose() => _timer.Dispose();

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
