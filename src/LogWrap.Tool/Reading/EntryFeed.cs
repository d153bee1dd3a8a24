using System.Collections.Concurrent;
using System.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>Reads a file's entries on a thread of its own, while the caller prints those that came before.</summary>
internal sealed class EntryFeed : IDisposable
{
    private const int ChunkLength = 256 * 1024;
    private const int MostBatches = 2;
    private const int BatchCharacters = 256 * 1024;
    private const int TickMilliseconds = 50;

    private readonly BlockingCollection<List<Entry>> _batches = new(MostBatches);
    private readonly LogReader _log;
    private List<Entry> _batch = [];
    private int _characters;
    private long? _waitingSince;
    private bool _hasCaughtUp;
    private volatile bool _hasReadAll;

    /// <param name="path">The file.</param>
    /// <param name="follows">Whether more is waited for at its end.</param>
    /// <param name="declared">Its encoding, if the user has named one.</param>
    /// <param name="wanted">What is read besides the records.</param>
    /// <param name="onNotUtf8">Told the number of each line that is not UTF-8.</param>
    public EntryFeed(string path, bool follows, Encoding? declared, Wanted wanted, Action<long> onNotUtf8)
    {
        _log = new LogReader(Collect, wanted, onNotUtf8);
        new Thread(() => Read(path, follows, declared)) { IsBackground = true }.Start();
    }

    public bool HasEnded => _batches.IsCompleted;

    /// <summary>Why it ended early, if it did.</summary>
    public Exception? Failure { get; private set; }

    /// <summary>
    /// Gives the next entries, or null if none come in time. An empty list marks where a followed file first ended.
    /// </summary>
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

    private void Read(string path, bool follows, Encoding? declared)
    {
        try
        {
            // A named pipe has no length, and opening it waits for a writer.
            if (follows && new FileInfo(path) is { Exists: true, Length: 0 })
            {
                Idle();
            }

            using Stream stream = InputFiles.Open(path);
            if (follows)
            {
                Follow(stream, path, declared);
            }
            else
            {
                ReadOnce(stream, declared);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            Failure = error;
        }

        lock (_log)
        {
            _hasReadAll = true;
            _waitingSince = null;
            _log.Finish();
            HandOver();
            _batches.CompleteAdding();
        }
    }

    private void ReadOnce(Stream stream, Encoding? declared)
    {
        // A pause in a file is a slow disk, and no silence.
        bool isLive = !stream.CanSeek;
        if (isLive)
        {
            // A tick may wait for room, which it must not do on the thread pool, where the printing is done.
            new Thread(KeepTime) { IsBackground = true }.Start();
        }

        Copy(stream, declared, isLive);
    }

    private void KeepTime()
    {
        while (!_hasReadAll)
        {
            Thread.Sleep(TickMilliseconds);
            Tick();
        }
    }

    private void Follow(Stream stream, string path, Encoding? declared)
    {
        if (stream is not FileStream { CanSeek: true } file)
        {
            // A pipe has no end to catch up with, and must not keep the files waiting.
            Idle();
            ReadOnce(stream, declared);
            return;
        }

        using var followed = new FollowedFile(file.SafeFileHandle, path, Idle);
        while (true)
        {
            Copy(followed, declared, isLive: false);
            _log.Finish();
            followed.Restart();
        }
    }

    private void Idle()
    {
        // The last record of text must take its place among those that the files already hold.
        _log.PassTime(_hasCaughtUp ? FollowedFile.PollMilliseconds : Source.SilenceMilliseconds);
        HandOver();
        if (!_hasCaughtUp)
        {
            _hasCaughtUp = true;
            _log.ForgetTime();
            _batches.Add([]);
        }
    }

    private void Copy(Stream stream, Encoding? declared, bool isLive)
    {
        using var bytes = new ByteSource(stream);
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
        _characters += entry.Size;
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
