using Microsoft.EntityFrameworkCore;

namespace Shop;

internal sealed class ShopContext(DbContextOptions<ShopContext> options) : DbContext(options)
{
    public const string FirstOrder = "48151";

    public DbSet<Order> Orders => Set<Order>();

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        modelBuilder.Entity<Order>().HasData(new Order(FirstOrder, "Kyoto", 129.50m));
}

internal sealed record Order(string Id, string City, decimal Total);
