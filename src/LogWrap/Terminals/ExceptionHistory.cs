namespace LogWrap.Terminals;

/// <summary>
/// The exceptions in the latest records that a reader sees together. A record is added before it is rendered, and is
/// pending until it has been written. Thread-safe.
/// </summary>
/// <remarks>
/// No lock is held between rendering and writing, so two threads' records can be written in either order. If that
/// could change what "as above" means, every exception is shown in full until the threads have been apart for a while.
/// </remarks>
internal sealed class ExceptionHistory(TimeProvider time)
{
    private const int MaxRecords = 20;

    private static readonly TimeSpan PauseAfterOverlap = TimeSpan.FromSeconds(1);

    // A record's number, modulo the length, is its index. A record with no exception leaves an outdated slot there.
    private readonly Slot[] _slots = new Slot[MaxRecords];
    private long _recordCount;

    // The order of the records before this number is uncertain.
    private long _firstOrderedRecord;
    private long? _overlapTimestamp;

    /// <summary>The history of all loggers on both standard streams, because one terminal shows them all.</summary>
    public static ExceptionHistory OfConsole { get; } = new(TimeProvider.System);

    /// <summary>Counts a record that holds no exception.</summary>
    public void CountRecord() => Interlocked.Increment(ref _recordCount);

    /// <summary>Adds a pending record, and looks for the exception that a reader would take it to repeat.</summary>
    /// <param name="current">The record's exceptions, which are copied.</param>
    /// <param name="destination">Where the record goes. It can repeat only what went to the same place.</param>
    /// <param name="earlier">Receives a copy of the earlier exception, if there is one.</param>
    /// <returns>
    /// The record's number, and the number of the record that showed the earlier exception in full, if there is one.
    /// </returns>
    public (long Number, long? ShownInFull) Add(ShownException current, Destination destination, ShownException earlier)
    {
        lock (_slots)
        {
            long number = Interlocked.Increment(ref _recordCount);
            if (OverlapsPendingRecord(current))
            {
                _overlapTimestamp = time.GetTimestamp();
            }

            if (_overlapTimestamp is long overlap && time.GetElapsedTime(overlap) < PauseAfterOverlap)
            {
                _firstOrderedRecord = number + 1;
            }

            long? shownInFull = null;
            if (FindLatestLike(current, number) is Slot latest && CanRepeat(latest, current, destination, number))
            {
                earlier.CopyFrom(latest.Exception!);
                shownInFull = latest.ShownInFull;
            }

            ref Slot slot = ref _slots[number % MaxRecords];
            slot = new Slot(number, slot.Exception ?? new ShownException(), destination, ShownInFull: null);
            slot.Exception!.CopyFrom(current);
            return (number, shownInFull);
        }
    }

    /// <summary>Whether a pending repeat is still certain to follow the exception that it refers to.</summary>
    public bool IsInOrder(long number)
    {
        lock (_slots)
        {
            return number >= _firstOrderedRecord && _recordCount - number < MaxRecords;
        }
    }

    /// <summary>Notes that a pending record has been written, so that later records may refer to it.</summary>
    /// <param name="number">The record's number.</param>
    /// <param name="shownInFull">The record that shows all the frames: this one, unless it is a repeat.</param>
    public void NoteWritten(long number, long shownInFull)
    {
        lock (_slots)
        {
            ref Slot slot = ref _slots[number % MaxRecords];
            if (slot.Number == number)
            {
                slot = slot with { ShownInFull = shownInFull };
                return;
            }

            // The record took so long that the history forgot it, and it may have been written after any other.
            _overlapTimestamp = time.GetTimestamp();
            _firstOrderedRecord = _recordCount + 1;
        }
    }

    /// <summary>Removes a pending record that will not be written.</summary>
    public void Forget(long number)
    {
        lock (_slots)
        {
            ref Slot slot = ref _slots[number % MaxRecords];
            slot = slot.Number == number ? slot with { Number = 0, ShownInFull = 0 } : slot;
        }
    }

    private bool OverlapsPendingRecord(ShownException current)
    {
        foreach (Slot slot in _slots)
        {
            if (slot is { IsPending: true, Exception: ShownException pending }
                && pending.LooksLike(current) && !pending.IsSameAs(current))
            {
                return true;
            }
        }

        return false;
    }

    // A pending record is skipped. It is either the same as the current record, or it has started a pause.
    private Slot? FindLatestLike(ShownException current, long currentNumber)
    {
        if (current.FirstLine is not int firstLine)
        {
            return null;
        }

        for (long number = currentNumber - 1; number >= Math.Max(1, currentNumber - MaxRecords); number--)
        {
            Slot slot = _slots[number % MaxRecords];
            if (slot.Number == number && !slot.IsPending && slot.Exception!.HasFirstLine(firstLine))
            {
                return slot;
            }
        }

        return null;
    }

    private bool CanRepeat(Slot latest, ShownException current, Destination destination, long number) =>
        latest.Destination == destination
        && latest.Exception!.FirstLine == current.FirstLine
        && latest.Exception.Identity == current.Identity
        && latest.Number >= _firstOrderedRecord
        && number - latest.ShownInFull <= MaxRecords;

    /// <summary>A logger's target, and the console's writer at the time, which the program can replace.</summary>
    public readonly record struct Destination(OutputTarget Target, TextWriter? ConsoleWriter);

    private readonly record struct Slot(
        long Number, ShownException? Exception, Destination Destination, long? ShownInFull)
    {
        public bool IsPending => ShownInFull is null;
    }
}
