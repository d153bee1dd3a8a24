using System.Runtime.InteropServices;

namespace LogWrap.Output;

/// <summary>Notifies the <see cref="ConsoleOwner"/> of an exit, crash or signal. It never cancels a signal.</summary>
internal static class ExitHooks
{
    // SIGHUP is left out, because the runtime would delay it until the thread pool's queue reached the handler.
    private static readonly PosixSignal[] Signals = [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGQUIT];

    // Keeps the registrations alive: a registration stops working once it is garbage-collected.
    private static readonly List<PosixSignalRegistration> Registrations = [];

    public static ConsoleOwner AddTo(ConsoleOwner owner)
    {
        AppDomain.CurrentDomain.ProcessExit += (_, _) => owner.OnExit();
        AppDomain.CurrentDomain.UnhandledException += (_, _) => owner.OnCrash();
        foreach (PosixSignal signal in Signals)
        {
            Registrations.Add(PosixSignalRegistration.Create(signal, context => owner.OnSignal(context.Cancel)));
        }

        return owner;
    }
}
