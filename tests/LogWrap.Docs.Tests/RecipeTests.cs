using Microsoft.Extensions.Logging;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace LogWrap.Docs.Tests;

/// <summary>Runs the manual's recipes for xunit's test output.</summary>
public class RecipeTests(ITestOutputHelper output)
{
    private static readonly Exception Failure = Assert.ThrowsAny<Exception>(() => int.Parse("x", provider: null));

    [Fact]
    public void Serilogs_records_reach_the_tests_output()
    {
        Examples.SerilogTestExample(output, logger => logger.Error(Failure, "Failed"));

        Assert.Matches(@"fail +Failed\s+FormatException: ", ((TestOutputHelper)output).Output);
    }

    [Fact]
    public void Microsofts_records_reach_the_tests_output()
    {
        Examples.MicrosoftTestExample(output, loggers => loggers.CreateLogger("Shop").LogError(Failure, "Failed"));

        Assert.Matches(@"Failed\s+(\e\[1m)?FormatException", ((TestOutputHelper)output).Output);
    }
}
