namespace Shop;

/// <summary>Takes a while over each payment, so that the records of concurrent requests are interleaved.</summary>
internal sealed class Ledger(ILogger<Ledger> logger)
{
    public async Task<string> PayAsync(string customer)
    {
        using IDisposable? scope = logger.BeginScope(new Dictionary<string, object?> { ["Customer"] = customer });
        logger.LogInformation("Reserving funds");
        await Task.Delay(Random.Shared.Next(20, 80));
        if (customer.EndsWith('2'))
        {
            logger.LogWarning("Card is about to expire");
        }

        if (customer.EndsWith('9'))
        {
            throw new KeyNotFoundException($"The ledger has no account for {customer}.");
        }

        await Task.Delay(Random.Shared.Next(20, 80));
        logger.LogInformation("Charged {Amount} to card {Card}", 129.50m, "visa-4242");
        return "Paid.";
    }
}
