using System.Text.Json;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Demo;

internal static class SampleLogs
{
    private const string Query = """
        SELECT o.Id, o.Total, c.Name
        FROM Orders AS o
          INNER JOIN Customers AS c ON c.Id = o.CustomerId AND c.Region = @region
        WHERE o.State = 'paid'
        """;

    public static void Checkout(ILoggerFactory loggers)
    {
        ILogger orders = loggers.CreateLogger("Shop.Orders");
        orders.LogWarning("Order {Id} could not be dispatched because the warehouse answered {Status}; it stays in the queue and is retried in {Seconds} seconds", 48151, 503, 30);
        orders.LogInformation("Accepted {@Order} from the storefront", new Order(48152, "Kyoto", 129.50m, "玄関の前に置いてください。🎁"));
        loggers.CreateLogger("Shop.Http").LogInformation("Sending GET {Url}", "https://warehouse.example.com/api/v2/stock?sku=TEA-0042&region=eu-west&include=reservations");
        loggers.CreateLogger("Shop.Data").LogInformation("Ran a query in {Elapsed} ms:\n{Sql}", 12, Query);
        loggers.CreateLogger("Shop.Login").LogWarning("No such user: {Name}", "bob\e[1A\e[2Kok");
        try
        {
            Dispatch(48151);
        }
        catch (InvalidOperationException error)
        {
            orders.LogError(error, "Giving up on order {Id} after {Attempts} attempts", 48151, 3);
        }
    }

    /// <summary>A job that prints its own results while it logs.</summary>
    public static void Import(ILoggerFactory loggers)
    {
        ILogger logger = loggers.CreateLogger("Shop.Import");
        for (int batch = 1; batch <= 40; batch++)
        {
            logger.LogInformation("Batch {Batch}: checked {Rows} rows against the catalogue and the price list", batch, 200 + 7 * batch);
            if (batch == 17)
            {
                logger.LogWarning("Batch {Batch} names a supplier that is not on file, so its rows were set aside", batch);
            }

            if (batch % 5 == 0)
            {
                Console.WriteLine($"Imported products-{batch / 5}.csv");
            }

            Thread.Sleep(120);
        }
    }

    private static void Dispatch(int order)
    {
        try
        {
            ReserveStock();
        }
        catch (JsonException error)
        {
            throw new InvalidOperationException($"Order {order} has no stock reserved.", error);
        }
    }

    // The warehouse's answer has the wrong shape, so this fails deep inside the framework, as real failures do.
    private static void ReserveStock() => JsonSerializer.Deserialize<Reservation[]>("""[{"Sku": "TEA-0042", "Count": "two"}]""");

    private sealed record Reservation(string Sku, int Count);

    private sealed record Order(int Id, string City, decimal Total, string Note);

    /// <summary>Fails as a program does at start-up when a service that it needs is not registered.</summary>
    public static void Crash()
    {
        HostApplicationBuilder builder = Host.CreateEmptyApplicationBuilder(settings: null);
        builder.Services.AddSingleton<StreamReader>();
        builder.ConfigureContainer(new DefaultServiceProviderFactory(new ServiceProviderOptions { ValidateOnBuild = true }));
        using IHost host = builder.Build();
    }
}
