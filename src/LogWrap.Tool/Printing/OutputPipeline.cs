using System.Collections.Concurrent;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;

namespace LogWrap.Tool.Printing;

/// <summary>
/// Passes entries through the selector to the writer, a batch at a time. Full batches are processed on a dedicated
/// thread, so that the caller can keep reading. If a write fails, a later call throws the exception.
/// </summary>
internal sealed class OutputPipeline : IDisposable
{
    private const int BatchSize = 256 * 1024;
    private const int MaxUnfinishedBatches = 2;

    private readonly IEntrySelector _selector;
    private readonly IEntryWriter _writer;
    private readonly BlockingCollection<Task> _toRun = [];
    private readonly Queue<Task> _unfinished = [];
    private List<Entry> _batch = [];
    private int _batchSize;

    public OutputPipeline(IEntrySelector selector, IEntryWriter writer)
    {
        (_selector, _writer) = (selector, writer);

        // A batch blocks while the thread pool renders it, so the batch itself must not occupy a thread pool thread.
        new Thread(RunBatches) { IsBackground = true }.Start();
    }

    /// <summary>Whether any entry has passed the filters. Until a flush, this may lag behind the entries.</summary>
    public bool HasMatch => _selector.HasMatch;

    public void Add(Entry entry)
    {
        _batch.Add(entry);
        _batchSize += entry.Size;
        if (_batchSize >= BatchSize)
        {
            List<Entry> batch = TakeBatch();
            var task = new Task(() => Process(batch));
            _unfinished.Enqueue(task);
            _toRun.Add(task);
            WaitForBatches(keep: MaxUnfinishedBatches);
        }
    }

    /// <summary>Blocks until every entry added so far has been written or filtered out.</summary>
    public void Flush()
    {
        WaitForBatches(keep: 0);
        TakeBatch().ForEach(_selector.Add);
        _selector.Flush();
        _writer.Flush();
    }

    /// <summary>Writes the entries that --tail has kept, once all the existing entries have been added.</summary>
    public void ReleaseTail()
    {
        Flush();
        _selector.ReleaseTail();
    }

    public void Finish()
    {
        Flush();
        _writer.Finish();
    }

    /// <summary>Lets the dedicated thread exit once it has processed the queued batches.</summary>
    public void Dispose() => _toRun.CompleteAdding();

    private void RunBatches()
    {
        foreach (Task batch in _toRun.GetConsumingEnumerable())
        {
            batch.RunSynchronously();
        }
    }

    private void Process(List<Entry> batch)
    {
        batch.ForEach(_selector.Add);
        _writer.FlushIfOverdue();
    }

    private void WaitForBatches(int keep)
    {
        while (_unfinished.Count > keep)
        {
            _unfinished.Dequeue().GetAwaiter().GetResult();
        }
    }

    private List<Entry> TakeBatch()
    {
        List<Entry> batch = _batch;
        (_batch, _batchSize) = ([], 0);
        return batch;
    }
}
