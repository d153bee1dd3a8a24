using Microsoft.Extensions.Configuration;

namespace LogWrap.Extensions.Logging.Tests;

public class WriterTests
{
    private readonly List<string> _records = [];

    [Fact]
    public void The_delegate_gets_each_record_during_the_call_in_soft_Pretty()
    {
        string message = string.Join(' ', Enumerable.Repeat("word", 100));
        using ILoggerFactory loggers = LoggerFactory.Create(logging => logging.AddWrappedWriter(_records.Add, options => (options.Pretty, options.PrettyOptions.ShowTime) = (true, false)));
        loggers.CreateLogger("Shop").LogWarning("{Text}", message + "\nnext");
        Assert.Equal([$"warn Shop: {message}{Environment.NewLine}  next"], _records);
    }

    [Fact]
    public void A_writer_is_wrapped_to_a_width()
    {
        using var writer = new StringWriter();
        using ILoggerFactory loggers = LoggerFactory.Create(logging => logging.AddWrappedWriter(writer, options => options.Width = 20));
        loggers.CreateLogger("Shop").LogInformation("one two three four five");
        TextAssert.Rows("info: Shop[0]\n      one two three\n      four five", writer.ToString());
    }

    [Fact]
    public void A_huge_record_arrives_in_one_piece()
    {
        using ILoggerFactory loggers = LoggerFactory.Create(logging => logging.AddWrappedWriter(_records.Add, options => options.Width = 40));
        loggers.CreateLogger("Shop").LogInformation("{Text}", new string('x', 3_000_000));
        Assert.Equal(3_000_000, Assert.Single(_records).Count(c => c == 'x'));
    }

    [Fact]
    public void A_writer_that_throws_loses_only_that_record()
    {
        using ILoggerFactory loggers = LoggerFactory.Create(logging => logging.AddWrappedWriter(
            record => _records.Add(record == "b" ? throw new InvalidOperationException("There is no currently active test.") : record),
            options => options.Template = "{Message}"));
        ILogger logger = loggers.CreateLogger("Shop");
        Array.ForEach(["a", "b", "c"], text => logger.LogInformation("{Text}", text));
        Assert.Equal(["a", "c"], _records);
    }

    [Fact]
    public void Filters_go_under_the_alias()
    {
        IConfiguration configuration = new ConfigurationBuilder().AddInMemoryCollection([new("WrappedWriter:LogLevel:Shop", "Error")]).Build();
        using ILoggerFactory loggers = LoggerFactory.Create(logging => logging.AddConfiguration(configuration).AddWrappedWriter(_records.Add, options => options.Template = "{Category}"));
        loggers.CreateLogger("Shop").LogWarning("m");
        loggers.CreateLogger("Other").LogWarning("m");
        Assert.Equal(["Other"], _records);
    }

    [Fact]
    public void Batching_is_refused() => Assert.Throws<InvalidOperationException>(() =>
        LoggerFactory.Create(logging => logging.AddWrappedWriter(_records.Add, options => options.BatchWrites = true)));
}
