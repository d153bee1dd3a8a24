using System.Collections.Concurrent;
using System.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>Reads a stream's entries on a thread of its own, while the caller prints those that came before.</summary>
internal sealed class EntryFeed : IDisposable
{
    private const int ChunkLength = 64 * 1024;
    private const int MostBatches = 4;
    private const int BatchCharacters = 64 * 1024;
    private const int TickMilliseconds = 50;

    // About what an entry takes beside its text.
    private const int EntryOverhead = 100;

    private readonly BlockingCollection<List<Entry>> _batches = new(MostBatches);
    private readonly LogReader _log;
    private List<Entry> _batch = [];
    private int _characters;
    private long? _waitingSince;

    /// <param name="open">Opens the stream.</param>
    /// <param name="declared">Its encoding, if the user has named one.</param>
    /// <param name="wanted">What is read besides the records.</param>
    /// <param name="onNotUtf8">Told the number of each line that is not UTF-8.</param>
    public EntryFeed(Func<Stream> open, Encoding? declared, Wanted wanted, Action<long> onNotUtf8)
    {
        _log = new LogReader(Collect, wanted, onNotUtf8);
        new Thread(() => Read(open, declared)) { IsBackground = true }.Start();
    }

    public bool HasEnded => _batches.IsCompleted;

    /// <summary>Why it ended early, if it did.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>Gives the next entries, or null if none come in time.</summary>
    public List<Entry>? Take(int milliseconds) => _batches.TryTake(out List<Entry>? batch, milliseconds) ? batch : null;

    /// <summary>Does nothing while the thread is still reading, which only the end of the process can stop.</summary>
    public void Dispose()
    {
        if (HasEnded)
        {
            // The thread may not have left the call that ended it.
            lock (_log)
            {
                _batches.Dispose();
            }
        }
    }

    private void Read(Func<Stream> open, Encoding? declared)
    {
        try
        {
            using Stream stream = open();

            // A pause in a file is a slow disk, and no silence.
            using Timer? clock = stream.CanSeek ? null : new(_ => Tick(), null, TickMilliseconds, TickMilliseconds);
            using var bytes = new ByteSource(stream);
            Copy(bytes, declared, isLive: clock is not null);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Failure = error;
        }

        lock (_log)
        {
            _waitingSince = null;
            _log.Finish();
            HandOver();
            _batches.CompleteAdding();
        }
    }

    private void Copy(ByteSource bytes, Encoding? declared, bool isLive)
    {
        byte[] buffer = new byte[ChunkLength];
        int length = bytes.Read(buffer, least: InputDecoder.LongestMark);
        var decoder = new InputDecoder(buffer.AsSpan(0, length), declared);
        while (true)
        {
            lock (_log)
            {
                PassWaitedTime();
                _log.Add(decoder.ToUtf8(buffer.AsSpan(0, length), isLast: length == 0));
                HandOver();
                _waitingSince = isLive ? Environment.TickCount64 : null;
            }

            if (length == 0)
            {
                return;
            }

            length = bytes.Read(buffer, least: 1);
        }
    }

    // Whoever holds the lock is not waiting for input, but perhaps for a pager, which is no silence either.
    private void Tick()
    {
        if (Monitor.TryEnter(_log))
        {
            PassWaitedTime();
            HandOver();
            Monitor.Exit(_log);
        }
    }

    private void PassWaitedTime()
    {
        if (_waitingSince is long since)
        {
            // At most a tick, in case the process was stopped meanwhile.
            _waitingSince = Environment.TickCount64;
            _log.PassTime(Math.Min(_waitingSince.Value - since, TickMilliseconds));
        }
    }

    private void Collect(Entry entry)
    {
        _batch.Add(entry);
        _characters += entry.Body.Length + EntryOverhead;
        if (_characters > BatchCharacters)
        {
            HandOver();
        }
    }

    private void HandOver()
    {
        if (_batch.Count > 0)
        {
            _batches.Add(_batch);
            (_batch, _characters) = ([], 0);
        }
    }
}
