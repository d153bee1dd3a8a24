using LogWrap.Records;
using LogWrap.Terminals;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Mvc.Testing;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Serilog;
using Serilog.Context;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Templates;
using Serilog.Templates.Themes;
using Spectre.Console;
using Xunit.Abstractions;

// Examples are kept short: they name no culture, and need not use every result.
#pragma warning disable CA1305, IDE0002, IDE0059

namespace LogWrap.Docs.Tests;

/// <summary>The C# examples of the docs, word for word, so that the build compiles them.</summary>
internal static class Examples
{
    public interface ICanvas
    {
        void Draw(int y, ReadOnlySpan<char> text, RecordLevel level);
    }

    public static void PlainExample(IHostApplicationBuilder builder)
    {
        builder.Logging.AddWrappedConsole(width: 48);

        Log.Logger = new LoggerConfiguration().WriteTo.WrappedConsole().CreateLogger();
    }

    public static void PrettyExample(IHostApplicationBuilder builder)
    {
        builder.Logging.AddWrappedConsole(options => options.Pretty = true);

        Log.Logger = new LoggerConfiguration().WriteTo.WrappedConsole(pretty: true).CreateLogger();
    }

    public static void PrettyAdapterExample(RecordBuilder record, string text, string traceId, string customer, Action<RecordBuilder> ComposeAsUsual)
    {
        if (record.NeedsOwnLayout)
        {
            ComposeAsUsual(record);
        }

        if (record.TryStartPretty(DateTimeOffset.Now, RecordLevel.Warning, category: "Shop.Orders"))
        {
            record.TryAddTraceTag(traceId);
            record.AppendText(text);
            record.StartValue("Customer");
            record.AppendText(customer);
            record.AppendLine();
        }
    }

    public static void CrashReportExample()
    {
        LogWrap.CrashReport.Install();
    }

    public static async Task MicrosoftTestExample(ITestOutputHelper output, Func<WebApplicationFactory<Program>, Task> runTest)
    {
        using var app = new WebApplicationFactory<Program>().WithWebHostBuilder(builder =>
            builder.ConfigureLogging(logging => logging.AddWrappedWriter(output.WriteLine, options => options.Pretty = true)));
        await runTest(app);
    }

    public static async Task SerilogTestExample(ITestOutputHelper output, Func<WebApplicationFactory<Program>, Task> runTest)
    {
        using var app = new WebApplicationFactory<Program>().WithWebHostBuilder(builder =>
            builder.ConfigureServices(services => services.AddSerilog(
                logger => logger.WriteTo.WrappedConsole(options => (options.Pretty, options.WriteLine) = (true, output.WriteLine)),
                preserveStaticLogger: true)));
        await runTest(app);
    }

    public static void PrettyOptionsExample(IHostApplicationBuilder builder)
    {
        builder.Logging.AddWrappedConsole(options =>
        {
            options.Pretty = true;
            options.PrettyOptions.Category = CategoryStyle.Hidden;
            options.PrettyOptions.Show.Add("CorrelationId");
        });

        Log.Logger = new LoggerConfiguration()
            .Enrich.FromLogContext()
            .WriteTo.WrappedConsole(options =>
            {
                options.Pretty = true;
                options.PrettyOptions.Show.Add("CorrelationId");
            })
            .CreateLogger();
    }

    public static void WebProgramExample(string[] args)
    {
        var builder = WebApplication.CreateBuilder(args);
        builder.Services.AddSerilog(logger => logger
            .MinimumLevel.Override("Microsoft.AspNetCore", LogEventLevel.Warning)
            .Enrich.FromLogContext()
            .WriteTo.WrappedConsole(options =>
            {
                options.Pretty = true;
                options.PrettyOptions.Show.Add("CorrelationId");
            }));

        var app = builder.Build();
        app.Use(async (context, next) =>
        {
            string id = context.Request.Headers["X-Correlation-Id"].FirstOrDefault() ?? context.TraceIdentifier;
            using (LogContext.PushProperty("CorrelationId", id))
            {
                await next(context);
            }
        });
        app.MapGet("/", (ILogger<Program> log) => log.LogInformation("Reserving funds"));
        app.Run();
    }

    public static void TemplateExample(IHostApplicationBuilder builder)
    {
        builder.Logging.AddWrappedConsole(options => options.Template = "{Level} {Category,-10:short} {Message}");
    }

    public static void LibrariesExample(IHostApplicationBuilder builder)
    {
        builder.Logging.AddWrappedConsole(options => options.PrettyOptions.Libraries.Add("Acme.Data"));
    }

    public static void PinnedMicrosoftExample(IHostApplicationBuilder builder)
    {
        builder.Logging.AddPinnedLogPane(height: 6, configure: options => options.Pretty = true);
    }

    public static void WidthExample(IHostApplicationBuilder builder)
    {
        builder.Logging.AddWrappedConsole(width: 100);
    }

    public static void ThemedExample()
    {
        Log.Logger = new LoggerConfiguration()
            .WriteTo.WrappedConsole(width: 100, theme: AnsiConsoleTheme.Code)
            .CreateLogger();
    }

    public static void FormatterExample()
    {
        var formatter = new ExpressionTemplate("[{@t:HH:mm:ss} {@l:u3}] {@m}\n{@x}", theme: TemplateTheme.Code);
        Log.Logger = new LoggerConfiguration()
            .WriteTo.WrappedConsole(formatter, hangingIndent: 15)
            .CreateLogger();
    }

    public static void WrappingExample()
    {
        string text = "The order could not be dispatched because the warehouse is closed.";
        TextWrap.Write(Console.Out, text, width: 30, new WrapOptions { Indent = 2 });

        int rows = TextWrap.Height(text, width: 40);
        int cells = TextWrap.CellWidth("倉庫");

        foreach (WrappedLine line in TextWrap.Lines(text, width: 40))
        {
            Console.Out.WriteLine(line.Text);
        }
    }

    public static void PinnedSerilogExample()
    {
        Log.Logger = new LoggerConfiguration().WriteTo.PinnedLogPane(height: 8).CreateLogger();
    }

    public static void BatchingExample(IHostApplicationBuilder builder)
    {
        builder.Logging.AddWrappedConsole(options => options.BatchWrites = true);
        Log.Logger = new LoggerConfiguration().WriteTo.WrappedConsole(batchWrites: true).CreateLogger();
    }

    public static void PromptExample(out string text)
    {
        using (PinnedPane.Current?.Suspend())
        {
            Console.Write("Name? ");
            text = Console.ReadLine() ?? "";
        }
    }

    public static async Task ProgressExample(Func<ProgressTask, Microsoft.Extensions.Logging.ILogger, Task> ImportAsync)
    {
        using ILoggerFactory loggers = LoggerFactory.Create(logging =>
            logging.AddPinnedLogPane(height: 6, configure: options => options.Pretty = true));
        var logger = loggers.CreateLogger("Importer");

        string year = AnsiConsole.Prompt(new SelectionPrompt<string>().Title("Which year?").AddChoices("2026", "2025"));
        await AnsiConsole.Progress().StartAsync(progress => ImportAsync(progress.AddTask(year), logger));
    }

    public static void PinnedAloneExample()
    {
        var pane = new LogPane();
        using PinnedPane pinned = PinnedPane.Start(pane, height: 8);
        pane.Add("Unpacking");
    }

    public static void FeedingExample(IHostApplicationBuilder builder)
    {
        var pane = new LogPane(capacity: 1000);
        builder.Logging.AddLogPane(pane, options => options.Compact = true);
        Log.Logger = new LoggerConfiguration().WriteTo.LogPane(pane).CreateLogger();
    }

    public static void DrawingExample(LogPane pane, ICanvas canvas, Action RequestRedraw, ref int scrollBack)
    {
        pane.Changed += (_, _) => RequestRedraw();

        pane.Write(Console.Out, width: 60, height: 10);

        scrollBack = pane.VisitRows(60, 10, static (row, canvas) => canvas.Draw(row.Index, row.Text, row.Level), canvas, scrollBack);
    }

    public static void AdapterExample(string text, Exception exception)
    {
        OutputTarget target = OutputTarget.ForStandardOutput();
        var options = new RecordOptions { Target = target, Color = target.UsesColor(ColorMode.Auto) };

        using RecordBuilder record = RecordBuilder.Rent(options);
        record.AppendStyledText("WARN", open: "\e[33m", close: "\e[0m");
        record.AppendLayout(" ");
        record.StartMessage();
        record.AppendText(text);
        record.AppendLine();
        record.AppendRows(UserText.Of(exception), indent: 2);
        record.WriteTo(Console.Out);
    }
}
