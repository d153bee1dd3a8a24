using System.Net;
using System.Net.Sockets;

namespace Shop;

/// <summary>Calls a service that is down. Each layer of HttpClient logs the failure, for each attempt.</summary>
internal sealed class RatesClient(HttpClient http, ILogger<RatesClient> logger)
{
    /// <summary>Returns the address of a local port that nothing listens on.</summary>
    public static Uri FindClosedPort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, port: 0);
        listener.Start();
        return new Uri($"http://{listener.LocalEndpoint}");
    }

    public async Task<IResult> FetchAsync()
    {
        try
        {
            return Results.Text(await http.GetStringAsync(new Uri("/rates", UriKind.Relative)));
        }
        catch (HttpRequestException error)
        {
            logger.LogError(error, "Could not fetch the rates");
            return Results.StatusCode(StatusCodes.Status502BadGateway);
        }
    }
}
