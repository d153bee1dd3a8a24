using System.Globalization;
using Microsoft.Extensions.Logging;
using Serilog;
using Serilog.Events;
using Serilog.Parsing;

namespace LogWrap.Terminal.Probe;

/// <summary>The bytes that 20,000 batched records allocate on all threads, given entries that are already made.</summary>
internal static class Allocations
{
    private const string Text = "one two three four five six seven eight nine ten eleven twelve";

    public static long OfOurOwn(string library)
    {
        if (library == "serilog")
        {
            using Serilog.Core.Logger serilog = new LoggerConfiguration().WriteTo.WrappedConsole(40, formatProvider: CultureInfo.InvariantCulture, batchWrites: true).CreateLogger();
            var logEvent = new LogEvent(DateTimeOffset.Now, LogEventLevel.Information, null, new MessageTemplateParser().Parse(Text), []);
            return Measure(() => serilog.Write(logEvent));
        }

        using ILoggerFactory factory = Loggers.Create("microsoft-batched");
        Microsoft.Extensions.Logging.ILogger logger = factory.CreateLogger("P");
        return Measure(() => logger.Log(LogLevel.Information, default, Text, null, static (text, _) => text));
    }

    // The least of several rounds, as the runtime may recompile during one.
    private static long Measure(Action log) => Enumerable.Range(0, 5).Min(_ =>
    {
        long before = GC.GetTotalAllocatedBytes(precise: true);
        for (int i = 0; i < 20_000; i++)
        {
            log();
        }

        return GC.GetTotalAllocatedBytes(precise: true) - before;
    });
}
