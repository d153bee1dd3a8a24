namespace LogWrap.Output;

/// <summary>
/// The right to write to the terminal. On Unix every console write locks whatever <see cref="Console.Out"/> is,
/// and the program holds that lock when its output reaches us, so it always has to be taken first.
/// </summary>
internal readonly ref struct ScreenLock
{
    private readonly object _console;
    private readonly object _gate;

    private ScreenLock(object console, object gate)
    {
        Monitor.Enter(_console = console);
        Monitor.Enter(_gate = gate);
    }

    public static ScreenLock Enter(object gate)
    {
        while (true)
        {
            var held = new ScreenLock(Console.Out, gate);
            if (held._console == Console.Out)
            {
                return held;
            }

            held.Dispose();
        }
    }

    public void Dispose()
    {
        Monitor.Exit(_gate);
        Monitor.Exit(_console);
    }
}
