using System.Runtime.InteropServices;

namespace LogWrap.Output;

/// <summary>Tells the owner that the process is ending, or may be. It never cancels a signal.</summary>
internal static class ExitHooks
{
    // Not SIGHUP: the runtime would hold it back until the thread pool's queue had reached our handler.
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGQUIT];

    // A registration that is collected stops working.
    private static readonly List<PosixSignalRegistration> Registrations = [];

    public static ConsoleOwner AddTo(ConsoleOwner owner)
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => owner.OnExit();
        AppDomain.CurrentDomain.UnhandledException += (_, _) => owner.OnExit();
        foreach (PosixSignal signal in Signals)
        {
            Registrations.Add(PosixSignalRegistration.Create(signal, context => owner.OnSignal(context.Cancel)));
        }

        return owner;
    }
}
