using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Serilog;
using Shop;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
bool useSerilog = builder.Configuration.GetValue<bool>("UseSerilog");
if (useSerilog)
{
    builder.Services.AddSerilog(logger => logger.ReadFrom.Configuration(builder.Configuration));
}
else if (builder.Configuration.GetValue<bool>("UseStock"))
{
    builder.Logging.AddSimpleConsole();
}
else
{
    builder.Logging.AddWrappedConsole(options => options.Pretty = true);
}

// The database lives in memory for as long as one connection to it is open.
const string Database = "Data Source=shop;Mode=Memory;Cache=Shared";
using var keepAlive = new SqliteConnection(Database);
keepAlive.Open();
builder.Services.AddDbContext<ShopContext>(options => options.UseSqlite(Database));

WebApplication app = builder.Build();
using (IServiceScope scope = app.Services.CreateScope())
{
    scope.ServiceProvider.GetRequiredService<ShopContext>().Database.EnsureCreated();
}

if (useSerilog)
{
    app.UseSerilogRequestLogging();
}

app.MapGet("/", () => "Try /orders/48151 and /fail, and watch the terminal.");
app.MapGet("/orders/{id}", Orders.FindAsync);
app.MapGet("/fail", Orders.AddDuplicateAsync);
app.Run();
