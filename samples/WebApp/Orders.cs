using Microsoft.EntityFrameworkCore;

namespace Shop;

internal static class Orders
{
    public static async Task<IResult> FindAsync(string id, ShopContext shop, ILogger<Order> logger)
    {
        Order? order = await shop.Orders.SingleOrDefaultAsync(order => order.Id == id);
        if (order is null)
        {
            logger.LogWarning("Order {Id} is not on file, so it cannot leave the warehouse with this afternoon's collection", id);
            return Results.NotFound();
        }

        logger.LogInformation("Found {@Order}, which leaves the warehouse with this afternoon's collection", order);
        return Results.Ok(order);
    }

    /// <summary>Breaks the table's primary key.</summary>
    public static async Task AddDuplicateAsync(ShopContext shop)
    {
        shop.Orders.Add(new Order(ShopContext.FirstOrder, "Oslo", 12m));
        await shop.SaveChangesAsync();
    }
}
