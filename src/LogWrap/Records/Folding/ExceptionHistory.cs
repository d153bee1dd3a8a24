using System.Diagnostics;
using System.Runtime.CompilerServices;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>The exceptions that one logger's latest records showed in full on one stream. Thread-safe.</summary>
internal sealed class ExceptionHistory
{
    private const int MaxRecords = 20;

    private static readonly TimeSpan TimeToQueue = TimeSpan.FromMilliseconds(10);

    private static readonly ConditionalWeakTable<OutputTarget, ExceptionHistory> OfTargets = [];

    // A record's number, modulo the length, is its index. A record with no exception leaves an outdated slot there.
    private readonly Slot[] _ring = new Slot[MaxRecords];
    private long _recordCount;
    private long _lastConcurrentRecord = -MaxRecords;

    /// <summary>The number of records written so far.</summary>
    public long RecordCount => Volatile.Read(ref _recordCount);

    /// <summary>Returns a target's history. Each logger creates a target of its own for each stream.</summary>
    public static ExceptionHistory Of(OutputTarget target) => OfTargets.GetValue(target, static _ => new());

    /// <summary>Counts a record that has been written.</summary>
    /// <param name="countAtStart">The <see cref="RecordCount"/> at which rendering the record started.</param>
    /// <param name="exception">The exception that the record showed in full, if any. It is copied.</param>
    /// <param name="isQueuedLater">Whether Microsoft's provider has yet to put the record into its queue.</param>
    public void Add(long countAtStart, ShownException? exception, bool isQueuedLater)
    {
        long record = Interlocked.Increment(ref _recordCount);
        if (record != countAtStart + 1)
        {
            Volatile.Write(ref _lastConcurrentRecord, record);
        }

        if (exception is not null)
        {
            lock (_ring)
            {
                ShownException copy = _ring[record % MaxRecords].Exception ?? new ShownException();
                copy.CopyFrom(exception);
                int? thread = isQueuedLater ? Environment.CurrentManagedThreadId : null;
                _ring[record % MaxRecords] = new Slot(record, copy, thread, Stopwatch.GetTimestamp());
            }
        }
    }

    /// <summary>Copies the latest exception with this hash to <paramref name="found"/>, if there is one.</summary>
    public bool TryFind(long hash, ShownException found)
    {
        long count = RecordCount;
        bool isConcurrent = count - Volatile.Read(ref _lastConcurrentRecord) < MaxRecords;
        lock (_ring)
        {
            for (long number = count; number > Math.Max(0, count - MaxRecords); number--)
            {
                Slot slot = _ring[number % MaxRecords];
                if (slot.Record == number && slot.Exception?.Hash == hash && !(isConcurrent && slot.MayBeOvertaken))
                {
                    found.CopyFrom(slot.Exception);
                    return true;
                }
            }
        }

        return false;
    }

    private readonly record struct Slot(long Record, ShownException? Exception, int? QueuingThread, long Timestamp)
    {
        /// <summary>Whether this thread's record could reach the provider's queue before the slot's record.</summary>
        public bool MayBeOvertaken => QueuingThread is int thread && thread != Environment.CurrentManagedThreadId
            && Stopwatch.GetElapsedTime(Timestamp) < TimeToQueue;
    }
}
