using System.Runtime.InteropServices;

namespace LogWrap.Output;

/// <summary>Holds the end of the process until the owner has written everything. It never cancels a signal.</summary>
internal sealed class ExitHooks
{
    private static readonly PosixSignal[] Signals =
        [PosixSignal.SIGINT, PosixSignal.SIGTERM, PosixSignal.SIGQUIT, PosixSignal.SIGHUP];

    private readonly ConsoleOwner _owner;

    // A registration that is collected stops working.
    private readonly List<PosixSignalRegistration> _registrations = [];
    private int _signalsInHand;

    public ExitHooks(ConsoleOwner owner)
    {
        _owner = owner;
        AppDomain.CurrentDomain.ProcessExit += OnExit;
        AppDomain.CurrentDomain.UnhandledException += OnExit;
        foreach (PosixSignal signal in Signals)
        {
            _registrations.Add(PosixSignalRegistration.Create(signal, OnSignal));
        }
    }

    private void OnExit(object? sender, EventArgs e) => _owner.End(isCertain: true);

    private void OnSignal(PosixSignalContext context)
    {
        // A second Ctrl-C is from someone who does not want to wait for a slow terminal.
        bool isRepeated = Interlocked.Increment(ref _signalsInHand) > 1;
        if (!isRepeated || context.Signal != PosixSignal.SIGINT)
        {
            _owner.End(isCertain: false);
        }

        Interlocked.Decrement(ref _signalsInHand);
    }
}
