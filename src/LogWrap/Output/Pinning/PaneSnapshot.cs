using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// The state of the pane and the terminal, captured for one write by the writer thread. <paramref name="Pane"/> is null
/// if the pane is not to be shown, and <paramref name="Height"/> is the requested height.
/// </summary>
internal readonly record struct PaneSnapshot(LogPane? Pane, int Height, TerminalSize Size, Encoding Encoding)
{
    /// <summary>Whether the output is written as part of a frame, which redraws or erases the pane.</summary>
    public bool IsFrame { get; init; }

    /// <summary>Whether the process is a background job, which must not erase anything on the screen.</summary>
    public bool IsInBackground { get; init; }

    public bool IsSuspended { get; init; }

    public bool IsCrashing { get; init; }

    /// <summary>Whether records may be held back. They may not if the process or the pane is about to end.</summary>
    public bool MayHoldRecords { get; init; }

    /// <summary>The pane's actual height, which always leaves one row for the program's output.</summary>
    public int Rows => Math.Clamp(Size.Rows - 1, 0, Height);
}
