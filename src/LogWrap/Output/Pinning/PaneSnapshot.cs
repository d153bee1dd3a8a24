using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>What one round is to show.</summary>
/// <param name="Pane">The records, or null if the pane is to be off the screen.</param>
/// <param name="Height">The rows asked for.</param>
/// <param name="Size">The terminal's last known size.</param>
/// <param name="Encoding">The console's.</param>
internal readonly record struct PaneSnapshot(LogPane? Pane, int Height, TerminalSize Size, Encoding Encoding)
{
    /// <summary>Whether the round's output goes into a frame, above a pane or in its place.</summary>
    public bool IsFrame { get; init; }

    /// <summary>Whether the screen is another program's, so that nothing on it may be erased.</summary>
    public bool IsInBackground { get; init; }

    /// <summary>The pane's rows. One row is always the program's.</summary>
    public int Rows => Math.Clamp(Size.Rows - 1, 0, Height);
}
