using System.Collections.Concurrent;
using System.Text;
using LogWrap.Output;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Tests.Output;

/// <summary>A console with an owner of its own. Meanwhile Console's own writers are string writers.</summary>
internal sealed class FakeConsole : TerminalSizeSource, IConsoleDevice, IDisposable
{
    public const int StallMilliseconds = 1000;

    private readonly (TextWriter Out, TextWriter Error) _real = (Console.Out, Console.Error);
    private readonly ManualResetEventSlim _isReading = new(initialState: true);
    private readonly Emulator _terminal;
    private readonly bool _isErrorOnScreen;
    private readonly List<IDisposable> _users = [];
    private volatile bool _isWriteWaiting;

    public FakeConsole(int columns = 20, int rows = 6, bool isErrorOnScreen = true, int signalMilliseconds = 60_000, TimeProvider? time = null)
    {
        Console.SetOut(new StringWriter());
        Console.SetError(new StringWriter());
        (Replaced, _terminal, _isErrorOnScreen) = ((Console.Out, Console.Error), new Emulator(columns, rows), isErrorOnScreen);
        Report(columns, rows);
        (Target, ErrorTarget) = (Describe(StandardStream.Output), Describe(StandardStream.Error));
        Owner = new ConsoleOwner(this, StallMilliseconds, signalMilliseconds, time);

        OutputTarget Describe(StandardStream stream) => new(this, default, () => null) { Stream = stream };
    }

    public ConsoleOwner Owner { get; }

    public (TextWriter Out, TextWriter Error) Replaced { get; }

    public OutputTarget Target { get; }

    public OutputTarget ErrorTarget { get; }

    public Encoding Encoding { get; set; } = Encoding.UTF8;

    public ConsoleColorPair Colors { get; set; }

    public bool IsInBackground { get; set; }

    public bool? HasRoom => _isReading.IsSet;

    public long UnreadBytes { get; set; }

    public int PrepareCount { get; private set; }

    /// <summary>Off for floods, whose text is wanted but not its look.</summary>
    public bool Emulates { get; set; } = true;

    public int MillisecondsPerWrite { get; set; }

    public bool FailsNextWrite { get; set; }

    public ConcurrentQueue<(StandardStream Stream, string Text)> Writes { get; } = [];

    public string Text => string.Concat(Writes.Select(write => write.Text)).ReplaceLineEndings("\n");

    public (int Row, int Column) Cursor => _terminal.Cursor;

    public bool IsCursorHidden => _terminal.IsCursorHidden;

    /// <summary>The history and the screen now, without the blank rows at the end. A colour is shown as its code in braces, such as {31}.</summary>
    public string Rows
    {
        get
        {
            lock (_terminal)
            {
                Assert.True(_terminal.Wraps);
                return string.Join('\n', _terminal.Rows).TrimEnd('\n');
            }
        }
    }

    public void Report(int columns, int rows) => Last = new TerminalSize(columns, rows);

    public void Stall() => _isReading.Reset();

    /// <summary>Leaves the owner inside a write, so that the text stays in the queue.</summary>
    public void StallWithQueued(ConsoleOutput output, string text)
    {
        Stall();
        Log(output, "first");
        Assert.True(SpinWait.SpinUntil(() => _isWriteWaiting, TimeSpan.FromSeconds(10)));
        Log(output, text);
    }

    public void Resume() => _isReading.Set();

    /// <summary>Writes as the user or another program would.</summary>
    public void Type(string text)
    {
        lock (_terminal)
        {
            _terminal.Write(text);
        }
    }

    public void Settle() => Owner.Queue.WaitForRound(WaitMode.Infinite);

    public void End(bool isCertain)
    {
        if (isCertain)
        {
            Owner.OnExit();
        }
        else
        {
            Owner.OnSignal(isCancelled: true);
        }
    }

    public void Expect(string rows)
    {
        Settle();
        Assert.Equal(rows, Rows);
    }

    /// <summary>For what has to happen with nobody waiting for it.</summary>
    public void ExpectUnasked(string rows)
    {
        SpinWait.SpinUntil(() => Rows == rows, TimeSpan.FromSeconds(10));
        Assert.Equal(rows, Rows);
    }

    public PinnedPane Pin(LogPane pane, int height = 2, RecordLevel scrollbackLevel = RecordLevel.Warning) =>
        Keep(new PinnedPane(pane, height, scrollbackLevel, Target, new LoggerChannel(Owner)));

    public ConsoleOutput Open(bool batches = true, int? paneHeight = null)
    {
        var delivery = new LoggerChannel(Owner);
        PinnedPane? pane = paneHeight is int height ? new PinnedPane(null, height, RecordLevel.Warning, Target, delivery) : null;
        return Keep(new ConsoleOutput(delivery, pane) { BatchWrites = batches });
    }

    public void Log(ConsoleOutput output, string text, RecordLevel level = RecordLevel.Information, bool toError = false)
    {
        using var record = RecordBuilder.Rent(new RecordOptions { Target = toError ? ErrorTarget : Target, Wrap = WrapMode.Never });
        record.AppendRows(text, 0);
        output.Write(record, level);
    }

    public bool IsOnScreen(StandardStream stream) => stream == StandardStream.Output || _isErrorOnScreen;

    public void Write(StandardStream stream, ReadOnlySpan<byte> bytes)
    {
        _isWriteWaiting = !_isReading.IsSet;
        _isReading.Wait();
        Thread.Sleep(MillisecondsPerWrite);
        if (FailsNextWrite)
        {
            FailsNextWrite = false;
            throw new InvalidOperationException("The write failed on purpose.");
        }

        string text = Encoding.UTF8.GetString(bytes);
        Writes.Enqueue((stream, text));
        Type(Emulates && IsOnScreen(stream) ? text : "");
    }

    public void PrepareForFrames() => PrepareCount++;

    public void Dispose()
    {
        Resume();
        _users.ForEach(user => user.Dispose());
        Console.SetOut(_real.Out);
        Console.SetError(_real.Error);
        Assert.All(Writes, write => Assert.NotEmpty(write.Text));
    }

    private T Keep<T>(T user)
        where T : IDisposable
    {
        _users.Add(user);
        return user;
    }
}
