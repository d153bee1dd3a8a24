using Microsoft.AspNetCore.Mvc.Testing;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace LogWrap.Docs.Tests;

/// <summary>Runs the manual's recipes for xunit's test output, on a failing request to samples/WebApp.</summary>
public class RecipeTests(ITestOutputHelper output)
{
    [Fact]
    public Task Serilogs_records_reach_the_tests_output() => Examples.SerilogTestExample(output, ShowsAFoldedFailure);

    [Fact]
    public Task Microsofts_records_reach_the_tests_output() => Examples.MicrosoftTestExample(output, ShowsAFoldedFailure);

    private async Task ShowsAFoldedFailure(WebApplicationFactory<Program> app)
    {
        using HttpClient client = app.CreateClient();
        using HttpResponseMessage response = await client.GetAsync(new Uri("/fail", UriKind.Relative));
        Assert.Matches(@"(?s) fail #\w{4} .*\n  DbUpdateException: .*\.\.\. \d+ frames in Microsoft", ((TestOutputHelper)output).Output);
    }
}
