using System.Runtime.InteropServices;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Commands;

/// <summary>Handles Ctrl-C and the other signals that end the tool, until it is disposed of.</summary>
internal sealed class SignalHandler : IDisposable
{
    private readonly List<PosixSignalRegistration> _registrations = [];
    private readonly StandardOutput? _coloredTerminal;
    private readonly Action? _onIgnored;
    private int _ctrlCsToIgnore;

    /// <param name="ctrlCsToIgnore">
    /// Ctrl-C reaches every program in a pipeline. Behind a pipe, the tool outlives one, so that it shows the last
    /// records of the program that is stopping. A pager uses Ctrl-C itself, so the tool then outlives them all.
    /// </param>
    /// <param name="coloredTerminal">The output, if a signal could leave a colour switched on in it.</param>
    /// <param name="onIgnored">Is called for each Ctrl-C that the tool outlives.</param>
    public SignalHandler(int ctrlCsToIgnore, StandardOutput? coloredTerminal, Action? onIgnored)
    {
        (_ctrlCsToIgnore, _coloredTerminal, _onIgnored) = (ctrlCsToIgnore, coloredTerminal, onIgnored);
        if (ctrlCsToIgnore > 0 || coloredTerminal is not null)
        {
            PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM];
            _registrations.AddRange(signals.Select(signal => PosixSignalRegistration.Create(signal, OnSignal)));
        }
    }

    public void Dispose() => _registrations.ForEach(registration => registration.Dispose());

    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = context.Signal == PosixSignal.SIGINT && Interlocked.Decrement(ref _ctrlCsToIgnore) >= 0;
        _coloredTerminal?.ResetColors(isLastWrite: !context.Cancel);
        if (context.Cancel)
        {
            _onIgnored?.Invoke();
        }
    }
}
