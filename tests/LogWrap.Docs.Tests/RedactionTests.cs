using System.Globalization;
using System.Net;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Serilog;

namespace LogWrap.Docs.Tests;

/// <summary>What docs/pretty.md promises about redaction, with the real HttpClient's log of its headers.</summary>
public class RedactionTests
{
    [Fact]
    public async Task With_Microsofts_logging_a_redacted_header_stays_hidden()
    {
        var pane = new LogPane();

        await SendAsync(logging => logging.AddLogPane(pane, options => (options.Pretty, options.Template) = (true, "{Properties}")));

        AssertIsRedacted(pane);
    }

    [Fact]
    public async Task With_Serilog_a_redacted_header_stays_hidden()
    {
        var pane = new LogPane();
        LoggerConfiguration configuration = new LoggerConfiguration().MinimumLevel.Verbose()
            .WriteTo.LogPane(pane, outputTemplate: "{Properties}", formatProvider: CultureInfo.InvariantCulture, pretty: true);

        await SendAsync(logging => logging.AddSerilog(configuration.CreateLogger(), dispose: true));

        AssertIsRedacted(pane);
    }

    private static async Task SendAsync(Action<ILoggingBuilder> addProvider)
    {
        var services = new ServiceCollection();
        services.AddLogging(logging => addProvider(logging.SetMinimumLevel(LogLevel.Trace)));
        services.AddHttpClient("shop").RedactLoggedHeaders(["Authorization"]).ConfigurePrimaryHttpMessageHandler(() => new AnsweringHandler());
        await using ServiceProvider provider = services.BuildServiceProvider();
        using HttpClient client = provider.GetRequiredService<IHttpClientFactory>().CreateClient("shop");
        client.DefaultRequestHeaders.Add("Authorization", "Bearer secret");
        (await client.GetAsync(new Uri("http://shop.example/"))).Dispose();
    }

    private static void AssertIsRedacted(LogPane pane)
    {
        using var rows = new StringWriter();
        pane.Write(rows, width: 200, pane.Height(200));
        Assert.Contains("Authorization: *", rows.ToString(), StringComparison.Ordinal);
        Assert.DoesNotContain("secret", rows.ToString(), StringComparison.Ordinal);
    }

    private sealed class AnsweringHandler : HttpMessageHandler
    {
        protected override Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken) =>
            Task.FromResult(new HttpResponseMessage(HttpStatusCode.OK));
    }
}
