using System.Runtime.InteropServices;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Commands;

/// <summary>Handles Ctrl-C and the other signals that end the tool, until it is disposed of.</summary>
internal sealed class SignalHandler : IDisposable
{
    private readonly List<PosixSignalRegistration> _registrations = [];
    private readonly StandardOutput? _coloredTerminal;
    private int _ctrlCsToIgnore;

    /// <param name="ignoresFirstCtrlC">
    /// Whether the tool reads a pipe. Ctrl-C reaches every program in a pipeline, and the tool should keep reading so
    /// that it shows the last records of the program that is stopping.
    /// </param>
    /// <param name="coloredTerminal">The output, if a signal could leave a colour switched on in it.</param>
    public SignalHandler(bool ignoresFirstCtrlC, StandardOutput? coloredTerminal)
    {
        (_ctrlCsToIgnore, _coloredTerminal) = (ignoresFirstCtrlC ? 1 : 0, coloredTerminal);
        if (ignoresFirstCtrlC || coloredTerminal is not null)
        {
            PosixSignal[] signals = [PosixSignal.SIGINT, PosixSignal.SIGQUIT, PosixSignal.SIGTERM];
            _registrations.AddRange(signals.Select(signal => PosixSignalRegistration.Create(signal, OnSignal)));
        }
    }

    public void Dispose() => _registrations.ForEach(registration => registration.Dispose());

    private void OnSignal(PosixSignalContext context)
    {
        context.Cancel = context.Signal == PosixSignal.SIGINT && Interlocked.Decrement(ref _ctrlCsToIgnore) == 0;
        _coloredTerminal?.ResetColors(isLastWrite: !context.Cancel);
    }
}
