using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>The process's standard streams, as <see cref="ConsoleOwner"/> uses them. Tests supply a fake.</summary>
internal interface IConsoleDevice
{
    /// <summary>Standard output's width and capabilities.</summary>
    OutputTarget Target { get; }

    Encoding Encoding { get; }

    /// <summary>The colours that the program has set on <see cref="Console"/>.</summary>
    ConsoleColorPair Colors { get; }

    bool IsInBackground { get; }

    /// <summary>Whether stdout and stderr can both be written without blocking, or null if unknown.</summary>
    bool? HasRoom { get; }

    /// <summary>The bytes left in pipes, or 0 if unknown. A change shows progress during a blocked write.</summary>
    long UnreadBytes { get; }

    /// <summary>Returns whether the stream goes to stdout's terminal, assuming that stdout is a terminal.</summary>
    bool IsOnScreen(StandardStream stream);

    /// <summary>Writes without taking a lock. A failure is ignored: the program may not need its output.</summary>
    void Write(StandardStream stream, ReadOnlySpan<byte> bytes);

    /// <summary>Prepares the terminal for drawing the pane, after other code has used it. This may block.</summary>
    void PrepareForFrames();
}

/// <summary>The foreground and background colours set on <see cref="Console"/>. Null means the default.</summary>
internal readonly record struct ConsoleColorPair(ConsoleColor? Foreground, ConsoleColor? Background);
