using System.Collections.Concurrent;
using System.Net;
using System.Text.RegularExpressions;

namespace LogWrap.Terminal.Tests;

/// <summary>Runs the sample on a free loopback port, with a copy of its appsettings.json that gives a width.</summary>
public sealed partial class WebAppTests : IDisposable
{
    private const string SampleWidth = "\"Width\": 100";

    private readonly Scratch _scratch = new();
    private readonly ConcurrentQueue<string> _rows = [];
    private readonly HttpClient _client = new(new SocketsHttpHandler { UseProxy = false });
    private Child? _app;

    [Theory]
    [InlineData("false", "Request finished")]
    [InlineData("true", "HTTP GET /fail responded 500")]
    public void Requests_and_a_failure_are_logged_Pretty(string useSerilog, string requestLog)
    {
        WriteSettings(SampleWidth);
        Listen("--UseSerilog", useSerilog);

        Assert.Equal(HttpStatusCode.InternalServerError, Get("/fail"));
        Expect(() => Assert.Contains(requestLog, string.Concat(_rows), StringComparison.Ordinal));
        Assert.Contains(_rows, row => row.Contains("SQLite Error 19", StringComparison.Ordinal));
        Assert.Contains(_rows, row => Regex.IsMatch(row, @"^\d\d:\d\d:\d\d fail #[0-9a-f]{4} Database\.Command: Failed executing"));
        Assert.InRange(_rows.Max(row => row.Length), 90, 100);
    }

    [Theory]
    [InlineData("false")]
    [InlineData("true")]
    public async Task Concurrent_requests_are_told_apart_and_a_retried_call_shows_its_frames_once(string useSerilog)
    {
        WriteSettings(SampleWidth);
        Listen("--UseSerilog", useSerilog);

        Assert.Equal(HttpStatusCode.BadGateway, Get("/rates"));
        await Task.WhenAll(Enumerable.Range(1, 4).Select(number => _client.GetStringAsync(new Uri($"/pay/c-{number}", UriKind.Relative))));

        Expect(() => Assert.Equal(4, _rows.Count(row => row.Contains("Charged", StringComparison.Ordinal))));
        IEnumerable<Match> payments = _rows.Select(row => Regex.Match(row, @"(#\w{4}) Shop.Ledger: .* Customer=(c-\d)$")).Where(match => match.Success);
        Assert.Equal([2, 2, 2, 3], payments.CountBy(match => match.Result("$1 $2")).Select(pair => pair.Value).Order());

        // A connection is refused either at once or later, so the two attempts can fail in different frames.
        Assert.Equal(7, _rows.Count(row => row.Contains("---> SocketException", StringComparison.Ordinal)));
        Assert.InRange(_rows.Count(row => row.Contains("... as above", StringComparison.Ordinal)), 5, 6);
        Assert.Contains(_rows, row => row.Contains("at RatesClient.FetchAsync", StringComparison.Ordinal));
    }

    [Fact]
    public void The_width_follows_the_file_and_a_bad_one_changes_nothing()
    {
        WriteSettings(SampleWidth);
        Listen();
        Assert.InRange(WidthOfAnOrder(), 90, 100);

        WriteSettings("\"Width\": 50");
        Expect(() => Assert.InRange(WidthOfAnOrder(), 40, 50));

        WriteSettings("\"Width\": \"wide\"");
        Expect(() => Assert.Contains("'wide'", _app!.ErrorSoFar, StringComparison.Ordinal));
        Assert.InRange(WidthOfAnOrder(), 40, 50);
    }

    [Fact]
    public void A_bad_width_stops_start_up_and_names_the_key()
    {
        WriteSettings("\"Width\": \"wide\"");
        (int exitCode, _, string error) = Start().Finish();
        Assert.NotEqual(0, exitCode);
        Assert.Contains("Logging:Console:FormatterOptions:Width must be a whole number of 1 or more, but was 'wide'.", error, StringComparison.Ordinal);
    }

    public void Dispose()
    {
        _app?.Dispose();
        _client.Dispose();
        _scratch.Dispose();
    }

    private void WriteSettings(string width)
    {
        string sample = File.ReadAllText(Path.Combine(Path.GetDirectoryName(Programs.WebApp)!, "appsettings.json"));
        File.WriteAllText(_scratch["appsettings.json"], sample
            .Replace("\"IncludeScopes\": false", width, StringComparison.Ordinal)
            .Replace("\"Pretty\": true", $"\"Pretty\": true, {width}", StringComparison.Ordinal));
    }

    private Child Start(params string[] arguments) => _app = new Child("dotnet", [Programs.WebApp, "--urls", "http://127.0.0.1:0", .. arguments], folder: _scratch.Folder);

    private void Listen(params string[] arguments)
    {
        Child app = Start(arguments);
        app.Process.OutputDataReceived += (_, e) => _rows.Enqueue(e.Data ?? "");
        app.Process.BeginOutputReadLine();
        Expect(() => _client.BaseAddress = new Uri(Address().Match(string.Join('\n', _rows)).Value));
    }

    private HttpStatusCode Get(string path)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, path);
        using HttpResponseMessage response = _client.Send(request);
        return response.StatusCode;
    }

    private int WidthOfAnOrder()
    {
        string id = Guid.NewGuid().ToString("N")[..8];
        Assert.Equal(HttpStatusCode.NotFound, Get("/orders/" + id));
        string[] Record() => [.. _rows.SkipWhile(row => !row.Contains("Order " + id, StringComparison.Ordinal))];
        Expect(() => Assert.Contains(Record(), row => row.EndsWith("collection", StringComparison.Ordinal)));
        return Record().Max(row => row.Length);
    }

    private void Expect(Action assert) => Eventually.Holds(assert, () => string.Join('\n', _rows) + _app?.ErrorSoFar);

    [GeneratedRegex(@"http://127\.0\.0\.1:[1-9]\d*")]
    private static partial Regex Address();
}
