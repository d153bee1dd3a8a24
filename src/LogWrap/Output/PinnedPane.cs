using LogWrap.Output;
using LogWrap.Panes;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap;

/// <summary>
/// Keeps a <see cref="LogPane"/> on the bottom rows of the terminal, while what the program writes to
/// <see cref="Console"/> scrolls above it. With no terminal, every record is written as ordinary output.
/// </summary>
public sealed class PinnedPane : IDisposable
{
    private static PinnedPane? s_current;

    private readonly LogPane _pane;
    private readonly RecordLevel _scrollbackLevel;
    private readonly OutputTarget _target = OutputTarget.ForStandardOutput();
    private readonly PinnedDisplay? _display;

    private PinnedPane(LogPane pane, int height, RecordLevel scrollbackLevel)
    {
        _pane = pane;
        _scrollbackLevel = scrollbackLevel;
        if (_target.TakesEscapeSequences && _target.Size is { IsKnown: true, Rows: > 0 })
        {
            if (Interlocked.CompareExchange(ref s_current, this, null) is not null)
            {
                throw new InvalidOperationException(
                    "A pane is already pinned to the terminal. Dispose of it before starting another.");
            }

            _display = new PinnedDisplay(pane, height, _target);
        }

        pane.Subscribe(OnAdded);
    }

    /// <summary>The pane that is on the terminal now, if any, such as the one that a logger's set-up started.</summary>
    public static PinnedPane? Current => Volatile.Read(ref s_current);

    /// <summary>Pins a pane. Warnings and worse also go to the scrollback.</summary>
    /// <param name="pane">The records to show.</param>
    /// <param name="height">The rows that it takes; at most the terminal's rows less one.</param>
    /// <exception cref="ArgumentOutOfRangeException">The height is below 1.</exception>
    /// <exception cref="InvalidOperationException">Another pane is pinned to the terminal.</exception>
    public static PinnedPane Start(LogPane pane, int height) => Start(pane, height, RecordLevel.Warning);

    /// <summary>Pins a pane.</summary>
    /// <param name="pane">The records to show.</param>
    /// <param name="height">The rows that it takes; at most the terminal's rows less one.</param>
    /// <param name="scrollbackLevel">
    /// Records from this level up also go above the pane, where a burst cannot push them out.
    /// </param>
    /// <exception cref="ArgumentOutOfRangeException">The height is below 1.</exception>
    /// <exception cref="InvalidOperationException">Another pane is pinned to the terminal.</exception>
    public static PinnedPane Start(LogPane pane, int height, RecordLevel scrollbackLevel)
    {
        ArgumentNullException.ThrowIfNull(pane);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        return new PinnedPane(pane, height, scrollbackLevel);
    }

    /// <summary>
    /// Takes the pane off the screen, for a prompt or a child process. Records are kept meanwhile. Calls may nest.
    /// </summary>
    /// <returns>Dispose of this to bring the pane back.</returns>
    public IDisposable Suspend()
    {
        _display?.Suspend();
        return new Suspension(_display);
    }

    /// <summary>Leaves the last frame on the screen as ordinary text, and gives <see cref="Console"/> back.</summary>
    public void Dispose()
    {
        _display?.Dispose();
        _pane.Unsubscribe(OnAdded);
        Interlocked.CompareExchange(ref s_current, null, this);
    }

    private void OnAdded(StoredRecord record)
    {
        bool toScrollback = _scrollbackLevel != RecordLevel.None && record.Level >= _scrollbackLevel;
        if (_display?.TryShow(record, toScrollback) == true)
        {
            return;
        }

        try
        {
            bool color = _display is not null;
            RowRules rules = record.RulesFor(_target);
            rules = rules with { ShowsStyles = color, MakesLinks = color && rules.MakesLinks };
            RecordWriter.Write(record.RecordFor(rules), rules, scratch: [], Console.Out, syncRoot: null);
        }
        catch (Exception)
        {
            // The output has gone away, and a log call has nowhere to report that.
        }
    }

    private sealed class Suspension(PinnedDisplay? display) : IDisposable
    {
        private PinnedDisplay? _display = display;

        public void Dispose() => Interlocked.Exchange(ref _display, null)?.Resume();
    }
}
