using System.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Keeps a sample of each source at the start of one log. A second parser collects the samples from each chunk before
/// the chunk is read, so a live pipe never waits, and a file's first record is read like its others.
/// </summary>
internal sealed class LayoutLearner
{
    // --tail reads a file of this length or less from its start, so it never skips a part of a growing sample.
    private const int MaxBytes = 256 * 1024;

    private readonly Dictionary<string, SourceSample> _named = [];
    private LogParser? _sampler;
    private long _sampledBytes;

    public LayoutLearner(ReadOptions options) => _sampler = new LogParser(options, this, isSampling: true);

    /// <summary>The sample of the lines that have no container's name.</summary>
    public SourceSample Unnamed { get; } = new();

    public IReadOnlyDictionary<string, SourceSample> Named => _named;

    /// <summary>The time of the first record that has a date.</summary>
    public DateTimeOffset? FirstTime { get; private set; }

    public bool IsComplete => _sampler is null;

    /// <summary>Samples a file's start, wherever its reading will start. Any other input is sampled later.</summary>
    public static LayoutLearner For(string path, ReadOptions options, Encoding? encoding, bool follows)
    {
        var learner = new LayoutLearner(options);
        if (InputFiles.LengthOf(path) > 0)
        {
            learner.ReadStart(path, encoding, mayGrow: follows);
        }

        return learner;
    }

    /// <summary>Reads an input until the samples are complete, and returns the error that stopped it, if any.</summary>
    public Exception? ReadStart(string path, Encoding? encoding, bool mayGrow)
    {
        using var input = new LogInput(path, follows: false, encoding);
        byte[] buffer = new byte[LogInput.ChunkLength / 4];
        for (InputStatus status = InputStatus.Data; !IsComplete && status != InputStatus.Ended;)
        {
            status = input.Read(buffer, out ReadOnlySpan<byte> utf8);
            Sample(utf8, _sampledBytes);
            if (status == InputStatus.Waiting)
            {
                LogInput.WaitForActivity(LogReader.PollMilliseconds);
            }
        }

        if (!mayGrow)
        {
            _sampler?.Finish();
            TakeEntries();
            _sampler = null;
        }

        return input.Failure;
    }

    /// <summary>Samples a chunk that starts at a position in the log, except for a part that has been seen.</summary>
    public void Sample(ReadOnlySpan<byte> chunk, long position)
    {
        if (_sampler is null || position + chunk.Length <= _sampledBytes)
        {
            return;
        }

        _sampler.Add(chunk[(int)Math.Max(0, _sampledBytes - position)..]);
        _sampledBytes = position + chunk.Length;
        TakeEntries();
        bool isFull = Unnamed.Count >= SourceSample.MaxLines && _named.Count == 0;
        _sampler = isFull || _sampledBytes >= MaxBytes ? null : _sampler;
    }

    public SourceSample SampleOf(string? name)
    {
        if (name is null)
        {
            return Unnamed;
        }

        if (!_named.TryGetValue(name, out SourceSample? sample))
        {
            sample = new SourceSample();
            if (!IsComplete)
            {
                _named[name] = sample;
            }
        }

        return sample;
    }

    private void TakeEntries()
    {
        while (_sampler?.Take() is Entry entry)
        {
            FirstTime ??= entry.Kind == EntryKind.Record ? entry.Time : null;
        }
    }
}
