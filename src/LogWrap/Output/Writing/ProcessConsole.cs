using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>The real standard streams.</summary>
internal sealed class ProcessConsole : IConsoleDevice
{
    private readonly bool _tracksColors;
    private readonly bool _isErrorOnScreen;
    private (Encoding Encoding, Stream Output, Stream Error)? _opened;

    public ProcessConsole()
    {
        // On Windows, the colours are those at the cursor, whoever set them.
        _tracksColors = !OperatingSystem.IsWindows() && Target.UsesColor(ColorMode.Auto);
        _isErrorOnScreen = !Console.IsErrorRedirected
            && (!UnixConsole.IsAvailable || UnixConsole.AreOneTerminal(StandardStream.Output, StandardStream.Error));
    }

    public OutputTarget Target { get; } = OutputTarget.ForStandardOutput();

    public Encoding Encoding => Console.OutputEncoding;

    public ConsoleColorPair Colors =>
        _tracksColors ? new(IfSet(Console.ForegroundColor), IfSet(Console.BackgroundColor)) : default;

    public bool IsInBackground => UnixConsole.IsAvailable && UnixConsole.IsInBackground(StandardStream.Output);

    public bool? HasRoom =>
        !UnixConsole.IsAvailable ? true : RoomIn(StandardStream.Output) & RoomIn(StandardStream.Error);

    public long Unread => (Console.IsOutputRedirected ? UnixConsole.UnreadIn(StandardStream.Output) : 0)
        + (Console.IsErrorRedirected ? UnixConsole.UnreadIn(StandardStream.Error) : 0);

    public bool IsOnScreen(StandardStream stream) => stream == StandardStream.Output || _isErrorOnScreen;

    public void Write(StandardStream stream, ReadOnlySpan<byte> bytes)
    {
        if (UnixConsole.IsAvailable)
        {
            UnixConsole.Write(stream, bytes);
        }
        else
        {
            WriteIgnoringFailure(Opened(stream), bytes);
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
            using Stream output = Console.OpenStandardOutput();
            WriteIgnoringFailure(output, "\e7"u8);
        }
    }

    private static bool? RoomIn(StandardStream stream) =>
        UnixConsole.WaitUntilWritable(stream, 0) switch { WriteStatus.Unknown => null, WriteStatus.Full => false, _ => true };

    private static ConsoleColor? IfSet(ConsoleColor color) => color >= ConsoleColor.Black ? color : null;

    private static void WriteIgnoringFailure(Stream stream, ReadOnlySpan<byte> bytes)
    {
        try
        {
            stream.Write(bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to say it.
        }
    }

    // On Windows, the way that a stream writes depends on the encoding at its opening.
    private Stream Opened(StandardStream stream)
    {
        if (_opened is not { } opened || opened.Encoding != Encoding)
        {
            _opened = opened = (Encoding, Console.OpenStandardOutput(), Console.OpenStandardError());
        }

        return stream == StandardStream.Error ? opened.Error : opened.Output;
    }
}
