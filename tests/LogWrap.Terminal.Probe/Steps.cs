using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using LogWrap.Testing;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Spectre.Console;

namespace LogWrap.Terminal.Probe;

/// <summary>What a test can have the probe do. A step is "name" or "name:argument".</summary>
internal sealed class Steps
{
    private static readonly string Words = string.Join(' ', Enumerable.Repeat("word", 30));

    private readonly TextWriter _earlyWriter = Console.Out;
    private readonly Stack<ILoggerFactory> _factories = [];
    private ILogger _logger = NullLogger.Instance;

    /// <summary>Disposes of the loggers that no step has disposed of or abandoned.</summary>
    public void Finish()
    {
        while (_factories.TryPop(out ILoggerFactory? factory))
        {
            factory.Dispose();
        }
    }

    public void Run(string step)
    {
        string[] parts = step.Split(':', 2);
        string text = parts[^1];
        Action action = parts[0] switch
        {
            "logger" => () => Use(Loggers.Create(text)),
            "dispose" => () => _factories.Pop().Dispose(),
            "abandon" => _factories.Clear,
            "failed-set-up" => Loggers.FailToSetUp,
            "failed-host" => Loggers.RunFailingHost,
            "has-pane" => () => Console.WriteLine($"pane: {PinnedPane.Current is not null}"),
            "warn" => () => _logger.LogWarning("{Text}", text),
            "info" => () => _logger.LogInformation("{Text}", text),
            "long" => () => _logger.LogInformation("{Words} {Text}", Words, text),
            "error" => () => _logger.LogError("{Words} {Text}", Words, text),
            "infos" => () => Count(text, i => _logger.LogInformation("record {Number} {Words}", i, Words)),
            "shorts" => () => Count(text, i => _logger.LogInformation("record {Number}", i)),
            "warnings" => () => Count(text, i => _logger.LogWarning("record {Number} {Words}", i, Words)),
            "lines" => () => Count(text, PrintBetweenRecords),
            "replay" => () => Replay(RealLog.Records),
            "failure" => () => Replay([RealLog.Records.Last(record => record.Exception is not null)]),
            "exception" => LogException,
            "print" => () => Console.WriteLine(text),
            "prints" => () => Count(text, i => Console.WriteLine($"line {i} {Words}")),
            "stderr" => () => Console.Error.WriteLine(text),
            "partial" => () => Console.Write(text),
            "red" => () => ConsoleUse.PrintRed(text),
            "red-suspended" => () => ConsoleUse.PrintRedInSuspension(text),
            "encoding" => () => Console.OutputEncoding = Encoding.GetEncoding(text),
            "buffer-console" => () => Console.SetOut(new StreamWriter(Console.OpenStandardOutput())),
            "spin" => () => Console.Write("Wait " + string.Join('\b', "|/-\\|/".ToCharArray())),
            "suspend" => () => PinnedPane.Current?.Suspend(),
            "busy-pool" => () => Count(text, _ => ThreadPool.QueueUserWorkItem(_ => Thread.Sleep(TimeSpan.FromMinutes(5)))),
            "kill" => () => Process.GetCurrentProcess().Kill(),
            "host" => () => Loggers.RunHost(text, LogLevel.Information),
            "host-with-last-error" => () => Loggers.RunHost(text, LogLevel.Error),
            "mute-console" => () => Console.SetOut(TextWriter.Null),
            "log-the-console" => () => ConsoleUse.SendTo(() => _logger),
            "exit-locked" => () => ConsoleUse.ExitInsideLock(text),
            "block-setter-on-out" => () => ConsoleUse.BlockEncodingSetter(Console.Out, () => Array.ForEach(text.Split(','), Run)),
            "block-setter-on-error" => () => ConsoleUse.BlockEncodingSetter(Console.Error, () => Array.ForEach(text.Split(','), Run)),
            "fail-fast" => () => Environment.FailFast("on purpose"),
            "flush" => () => Console.Out.Flush(),
            "bad-format" => ConsoleUse.ThrowInsideWriteLine,
            "race-stderr" => Races.StandardErrorBesideStartAndDispose,
            "race-early" => () => Races.EarlyWriterInSuspension(_earlyWriter),
            "race-encoding" => () => Races.EncodingBesideRecords(_logger),
            "race-lines" => () => Races.LongLinesBesideRecords(Console.Out, _logger, LogLevel.Information),
            "race-error-lines" => () => Races.LongLinesBesideRecords(Console.Error, _logger, Enum.Parse<LogLevel>(text)),
            "stress" => () => new Stress(_earlyWriter, seed: Number(text.Split(',')[0])).Run(seconds: Number(text.Split(',')[1])),
            "allocations" => () => Console.Error.WriteLine(Allocations.OfOurOwn(text)),
            "ask" => Ask,
            "prompt" => Prompt,
            "child" => RunChild,
            "flood" => () => Flood(Enum.Parse<LogLevel>(text)),
            "huge" => () => _logger.LogInformation("{Text}", Repeat(text.Split(',')[0], Number(text.Split(',')[1]))),
            "survive" => () => Console.CancelKeyPress += (_, e) => e.Cancel = true,
            "wait" => () => SpinWait.SpinUntil(() => File.Exists(text), TimeSpan.FromMinutes(2)),
            "touch" => () => File.WriteAllText(text, ""),
            "exit" => () => Environment.Exit(0),
            "install" => CrashReport.Install,
            "debugger" => Crashes.ImitateDebugger,
            "crash" => () => Crashes.Crash(text),
            "raise" => () => Crashes.RaiseEvent(isThrown: text == "thrown"),
            "sleep" => () => Thread.Sleep(Number(text)),
            "progress" => () => ShowProgress(text.Split(',')),
            "status" => () => AnsiConsole.Status().Start("Working", _ => RunSlowly(text.Split(','))),
            "suspended" => () => RunSuspended(text),
            "on-crash" => () => AppDomain.CurrentDomain.UnhandledException += (_, _) => Run(text),
            "throw" => () => throw new InvalidOperationException("unhandled on purpose"),
            _ => throw new ArgumentException($"Unknown step '{step}'."),
        };
        action();
    }

    private static int Number(string text) => int.Parse(text, CultureInfo.InvariantCulture);

    private static string Repeat(string hexCodes, int length) => string.Create(length, Convert.FromHexString(hexCodes), static (text, codes) =>
    {
        for (int i = 0; i < text.Length; i++)
        {
            text[i] = (char)codes[i % codes.Length];
        }
    });

    private static void Count(string last, Action<int> action)
    {
        for (int i = 1; i <= Number(last); i++)
        {
            action(i);
        }
    }

    private void Use(ILoggerFactory factory)
    {
        _factories.Push(factory);
        _logger = factory.CreateLogger("P");
    }

    private void Replay(RealLog[] records)
    {
        foreach (RealLog record in records)
        {
            Exception? exception = record.Exception is null ? null : Unruly.Saying(record.Exception);
            LogLevel level = record.Level == "fail" ? LogLevel.Error : LogLevel.Information;
            _factories.Peek().CreateLogger(record.Category).Log(level, record.EventId, exception, "{Text}", record.Message);
        }
    }

    private void LogException()
    {
        try
        {
            JsonSerializer.Deserialize<int[]>("[1, no]");
        }
        catch (JsonException error)
        {
            _logger.LogError(error, "Bad input");
        }
    }

    private void PrintBetweenRecords(int number)
    {
        Console.WriteLine($"line {number}");
        _logger.LogInformation("record {Number}", number);

        // Bursts and pauses, so that the lines are spread over many frames.
        Thread.Sleep(number % 50 < 10 ? 10 : 0);
    }

    private void ShowProgress(string[] steps) => AnsiConsole.Progress().Start(display =>
    {
        ProgressTask[] bars = [display.AddTask("bar one"), display.AddTask("bar two"), display.AddTask("bar three")];
        RunSlowly(steps);
        Array.ForEach(bars, bar => bar.Increment(100));
    });

    // Spectre.Console redraws ten times a second, so each step has redraws before and after it.
    private void RunSlowly(string[] steps)
    {
        foreach (string step in steps)
        {
            Thread.Sleep(250);
            Run(step);
        }

        Thread.Sleep(250);
    }

    private void RunSuspended(string step)
    {
        using (PinnedPane.Current?.Suspend())
        {
            Run(step);
        }
    }

    private void Prompt()
    {
        using (PinnedPane.Current?.Suspend())
        {
            _logger.LogWarning("while suspended");
            Ask();
        }
    }

    private static void Ask()
    {
        Console.Write("Name? ");
        Console.WriteLine($"Hello, {Console.ReadLine()}");
    }

    private static void RunChild()
    {
        using (PinnedPane.Current?.Suspend())
        {
            using var child = Process.Start("printf", "from-child");
            child.WaitForExit();
        }
    }

    private void Flood(LogLevel level)
    {
        long[] heap = new long[5];
        for (int round = 0; round < heap.Length; round++)
        {
            Thread[] threads = [.. Enumerable.Range(0, 4).Select(_ => new Thread(() => Count("50000", i => _logger.Log(level, "flood {Number}", i))))];
            Array.ForEach(threads, thread => thread.Start());
            Array.ForEach(threads, thread => thread.Join());
            heap[round] = GC.GetTotalMemory(forceFullCollection: true) / 1024;
        }

        Console.WriteLine($"heap KiB {string.Join(' ', heap)}");
    }
}
