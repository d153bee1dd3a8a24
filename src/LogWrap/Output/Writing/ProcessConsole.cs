using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>The <see cref="IConsoleDevice"/> that writes to the process's real stdout and stderr.</summary>
internal sealed class ProcessConsole : IConsoleDevice
{
    private readonly bool _tracksColors;
    private readonly bool _isErrorOnScreen;
    private (Encoding Encoding, Stream Output, Stream Error)? _opened;

    public ProcessConsole()
    {
        // On Windows, Console reports the colours at the cursor, which the program may not have set.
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
        !UnixConsole.IsAvailable ? true : IsWritable(StandardStream.Output) & IsWritable(StandardStream.Error);

    public long UnreadBytes => (Console.IsOutputRedirected ? UnixConsole.UnreadIn(StandardStream.Output) : 0)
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
            WriteIgnoringFailure(GetOpenStream(stream), bytes);
        }
    }

    public void PrepareForFrames()
    {
        if (OperatingSystem.IsWindows())
        {
            // A child process can leave escape sequences turned off.
            WindowsConsole.EnableEscapeSequences((int)StandardStream.Output);
        }
        else
        {
            // Console caches the cursor position, and does not see LogWrap's writes. Any escape sequence written
            // through Console clears that cache; this sequence only saves the cursor.
            using Stream output = Console.OpenStandardOutput();
            WriteIgnoringFailure(output, "\e7"u8);
        }
    }

    private static bool? IsWritable(StandardStream stream) => UnixConsole.WaitUntilWritable(stream, 0) switch
    {
        WriteStatus.Unknown => null,
        WriteStatus.Full => false,
        _ => true,
    };

    private static ConsoleColor? IfSet(ConsoleColor color) => color >= ConsoleColor.Black ? color : null;

    private static void WriteIgnoringFailure(Stream stream, ReadOnlySpan<byte> bytes)
    {
        try
        {
            stream.Write(bytes);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // There is nowhere left to report the failure.
        }
    }

    // Reopens the streams when the encoding changes: on Windows, the encoding at opening decides how a stream writes.
    private Stream GetOpenStream(StandardStream stream)
    {
        if (_opened is not { } opened || opened.Encoding != Encoding)
        {
            _opened = opened = (Encoding, Console.OpenStandardOutput(), Console.OpenStandardError());
        }

        return stream == StandardStream.Error ? opened.Error : opened.Output;
    }
}
