using System.Runtime.InteropServices;

namespace LogWrap.Output;

/// <summary>
/// Calls back when the process is ending, or has had a signal that may end it. It never cancels the signal.
/// </summary>
internal sealed class ExitHooks : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Action<bool> _onEnding;
    private readonly PosixSignalRegistration[] _signals;

    /// <param name="onEnding">Told whether the end is certain.</param>
    public ExitHooks(Action<bool> onEnding)
    {
        _onEnding = onEnding;
        AppDomain.CurrentDomain.ProcessExit += OnExit;
        AppDomain.CurrentDomain.UnhandledException += OnExit;
        _signals = Array.ConvertAll(
            [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGQUIT],
            signal => PosixSignalRegistration.Create(signal, _ => Notify(isCertain: false)));
    }

    public void Dispose()
    {
        AppDomain.CurrentDomain.ProcessExit -= OnExit;
        AppDomain.CurrentDomain.UnhandledException -= OnExit;
        Array.ForEach(_signals, signal => signal.Dispose());
    }

    private void OnExit(object? sender, EventArgs e) => Notify(isCertain: true);

    // On a thread of its own, so that a stalled terminal cannot keep the process from ending.
    private void Notify(bool isCertain)
    {
        var thread = new Thread(() => _onEnding(isCertain)) { IsBackground = true };
        thread.UnsafeStart();
        thread.Join(Patience);
    }
}
