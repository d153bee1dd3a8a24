using System.Runtime.CompilerServices;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>The exceptions that one logger's latest records showed in full on one stream. Thread-safe.</summary>
internal sealed class ExceptionHistory
{
    private const int MaxRecords = 20;

    private static readonly ConditionalWeakTable<OutputTarget, ExceptionHistory> OfTargets = [];

    // A record's number, modulo the length, is its index. A record with no exception leaves an outdated entry there.
    private readonly (long Record, int Thread, ShownException? Exception)[] _ring =
        new (long, int, ShownException?)[MaxRecords];

    private long _recordCount;
    private long _lastConcurrentRecord = -MaxRecords;

    /// <summary>The number of records written so far.</summary>
    public long RecordCount => Volatile.Read(ref _recordCount);

    /// <summary>Returns a target's history. Each logger creates a target of its own for each stream.</summary>
    public static ExceptionHistory Of(OutputTarget target) => OfTargets.GetValue(target, static _ => new());

    /// <summary>Counts a record that has been written.</summary>
    /// <param name="countAtStart">The <see cref="RecordCount"/> at which rendering the record started.</param>
    /// <param name="exception">The exception that the record showed in full, if any. It is copied.</param>
    public void Add(long countAtStart, ShownException? exception)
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
                _ring[record % MaxRecords] = (record, Environment.CurrentManagedThreadId, copy);
            }
        }
    }

    /// <summary>Copies the latest exception with this hash to <paramref name="found"/>, if there is one.</summary>
    public bool TryFind(long hash, ShownException found)
    {
        // Microsoft's provider queues a record only after it has been counted here. While threads log at the same time,
        // another thread's record could therefore still come after this one.
        long count = RecordCount;
        bool isConcurrent = count - Volatile.Read(ref _lastConcurrentRecord) < MaxRecords;
        lock (_ring)
        {
            for (long number = count; number > Math.Max(0, count - MaxRecords); number--)
            {
                (long record, int thread, ShownException? exception) = _ring[number % MaxRecords];
                bool isAbove = record == number && (!isConcurrent || thread == Environment.CurrentManagedThreadId);
                if (isAbove && exception?.Hash == hash)
                {
                    found.CopyFrom(exception);
                    return true;
                }
            }
        }

        return false;
    }
}
