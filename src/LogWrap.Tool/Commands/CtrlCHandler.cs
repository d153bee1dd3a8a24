using System.Runtime.InteropServices;

namespace LogWrap.Tool.Commands;

/// <summary>
/// Ignores the first Ctrl-C, until disposed. Ctrl-C reaches every program in a pipeline, and the tool should keep
/// reading so that it shows the last records of the program that is stopping. A second Ctrl-C ends the tool.
/// </summary>
internal sealed class CtrlCHandler : IDisposable
{
    private readonly PosixSignalRegistration _registration;
    private int _count;

    public CtrlCHandler() => _registration = PosixSignalRegistration.Create(
        PosixSignal.SIGINT, context => context.Cancel = Interlocked.Increment(ref _count) == 1);

    public void Dispose() => _registration.Dispose();
}
