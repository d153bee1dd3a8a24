using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>What the owner of the console needs of the process's standard streams.</summary>
internal interface IConsoleDevice
{
    /// <summary>Standard output.</summary>
    OutputTarget Target { get; }

    Encoding Encoding { get; }

    /// <summary>The colours that the program has set on <see cref="Console"/>.</summary>
    ConsoleColorPair Colors { get; }

    bool IsInBackground { get; }

    /// <summary>Whether neither stream is waiting for its reader; null if the system does not say.</summary>
    bool? HasRoom { get; }

    /// <summary>The bytes that wait in pipes, if that is known. It shows a reader too slow to end a write.</summary>
    long Unread { get; }

    /// <summary>Whether the stream goes where standard output does, if that is a terminal.</summary>
    bool IsOnScreen(StandardStream stream);

    /// <summary>Writes without taking a lock. A failure is ignored: the program may not need its output.</summary>
    void Write(StandardStream stream, ReadOnlySpan<byte> bytes);

    /// <summary>Prepares the terminal for frames, after others have used it. It may wait, as any write does.</summary>
    void Reclaim();
}

internal readonly record struct ConsoleColorPair(ConsoleColor? Foreground, ConsoleColor? Background);
