using System.Diagnostics;
using System.Globalization;
using LogWrap.Testing;
using Microsoft.Extensions.Logging;

namespace LogWrap.Terminal.Probe;

/// <summary>What a test can have the probe do. A step is "name" or "name:argument".</summary>
internal sealed class Steps(ILoggerFactory loggers)
{
    private static readonly string Words = string.Join(' ', Enumerable.Repeat("word", 30));

    private readonly ILogger _logger = loggers.CreateLogger("P");

    public void Run(string step)
    {
        string[] parts = step.Split(':', 2);
        string text = parts[^1];
        Action action = parts[0] switch
        {
            "info" => () => _logger.LogInformation("{Text}", text),
            "long" => () => _logger.LogInformation("{Words} {Text}", Words, text),
            "error" => () => _logger.LogError("{Words} {Text}", Words, text),
            "infos" => () => Count(text, i => _logger.LogInformation("record {Number} {Words}", i, Words)),
            "lines" => () => Count(text, PrintBetweenRecords),
            "replay" => () => Replay(RealLog.Records),
            "failure" => () => Replay([RealLog.Records.Last(record => record.Exception is not null)]),
            "print" => () => Console.WriteLine(text),
            "stderr" => () => Console.Error.WriteLine(text),
            "partial" => () => Console.Write(text),
            "red" => () => PrintRed(text),
            "prompt" => Prompt,
            "child" => RunChild,
            "flood" => () => Flood(Enum.Parse<LogLevel>(text)),
            "huge" => () => _logger.LogInformation("{Text}", Repeat(text.Split(',')[0], Number(text.Split(',')[1]))),
            "survive" => () => Console.CancelKeyPress += (_, e) => e.Cancel = true,
            "wait" => () => SpinWait.SpinUntil(() => File.Exists(text), TimeSpan.FromMinutes(2)),
            "touch" => () => File.WriteAllText(text, ""),
            "exit" => () => Environment.Exit(0),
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

    private void Replay(RealLog[] records)
    {
        foreach (RealLog record in records)
        {
            Exception? exception = record.Exception is null ? null : Unruly.Saying(record.Exception);
            LogLevel level = record.Level == "fail" ? LogLevel.Error : LogLevel.Information;
            loggers.CreateLogger(record.Category).Log(level, record.EventId, exception, "{Text}", record.Message);
        }
    }

    private void PrintBetweenRecords(int number)
    {
        Console.WriteLine($"line {number}");
        _logger.LogInformation("record {Number}", number);

        // Bursts and pauses, so that the lines are spread over many frames.
        Thread.Sleep(number % 50 < 10 ? 10 : 0);
    }

    private static void PrintRed(string text)
    {
        Console.ForegroundColor = ConsoleColor.DarkRed;
        Console.WriteLine(text);
        Console.ResetColor();
    }

    private void Prompt()
    {
        using (PinnedPane.Current?.Suspend())
        {
            _logger.LogWarning("while suspended");
            Console.Write("Name? ");
            Console.WriteLine($"Hello, {Console.ReadLine()}");
        }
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
