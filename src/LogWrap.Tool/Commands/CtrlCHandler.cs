using System.Runtime.InteropServices;

namespace LogWrap.Tool.Commands;

/// <summary>
/// Ctrl-C reaches every program in a pipeline. While this lasts, the first one is left to the program that writes, so
/// that its last records are still shown. A second one ends the tool.
/// </summary>
internal sealed class CtrlCHandler : IDisposable
{
    private readonly PosixSignalRegistration _registration;
    private int _count;

    public CtrlCHandler() => _registration = PosixSignalRegistration.Create(
        PosixSignal.SIGINT, context => context.Cancel = Interlocked.Increment(ref _count) == 1);

    public void Dispose() => _registration.Dispose();
}
