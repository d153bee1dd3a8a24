using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>The real standard streams.</summary>
internal sealed class ProcessConsole : IConsoleDevice
{
    private readonly bool _tracksColors;
    private readonly bool _isErrorOnScreen;

    public ProcessConsole()
    {
        // On Windows, the colours are those at the cursor, whoever set them.
        _tracksColors = !OperatingSystem.IsWindows() && Target.UsesColor(ColorMode.Auto);
        _isErrorOnScreen = !Console.IsErrorRedirected
            && (!UnixConsole.IsAvailable || UnixConsole.AreOneTerminal(StandardStream.Output, StandardStream.Error));
    }

    public OutputTarget Target { get; } = OutputTarget.ForStandardOutput();

    public Encoding Encoding => Console.OutputEncoding;

    public ProgramColors Colors =>
        _tracksColors ? new(IfSet(Console.ForegroundColor), IfSet(Console.BackgroundColor)) : default;

    public bool IsInBackground => UnixConsole.IsAvailable && UnixConsole.IsInBackground(StandardStream.Output);

    public bool HasRoom => !UnixConsole.IsAvailable
        || (UnixConsole.WaitForRoom(StandardStream.Output, 0) && UnixConsole.WaitForRoom(StandardStream.Error, 0));

    public bool IsOnScreen(StandardStream stream) => stream == StandardStream.Output || _isErrorOnScreen;

    public void Write(StandardStream stream, ReadOnlySpan<byte> bytes)
    {
        if (UnixConsole.IsAvailable)
        {
            UnixConsole.Write(stream, bytes);
        }
        else
        {
            WriteThroughConsole(stream, bytes);
        }
    }

    public void Reclaim()
    {
        if (OperatingSystem.IsWindows())
        {
            // A child process can leave them turned off.
            WindowsConsole.EnableEscapeSequences((int)StandardStream.Output);
        }
        else
        {
            // Console remembers where the cursor is, and would not see our writes. Any escape makes it forget.
            WriteThroughConsole(StandardStream.Output, "\e7"u8);
        }
    }

    private static ConsoleColor? IfSet(ConsoleColor color) => color >= ConsoleColor.Black ? color : null;

    private static void WriteThroughConsole(StandardStream stream, ReadOnlySpan<byte> bytes)
    {
        try
        {
            // Opened each time, since on Windows the way that a stream writes depends on the encoding at its opening.
            using Stream opened = stream == StandardStream.Error
                ? Console.OpenStandardError()
                : Console.OpenStandardOutput();
            opened.Write(bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say it.
        }
    }
}
