using LogWrap;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore;
using Serilog;
using Shop;

CrashReport.Install();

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

builder.Services.AddHttpLogging(options => options.CombineLogs = true);
builder.Services.AddSingleton<Ledger>();
builder.Services.AddHttpClient<RatesClient>(client => client.BaseAddress = RatesClient.FindClosedPort())
    .ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler { UseProxy = false })
    .AddStandardResilienceHandler(options => (options.Retry.MaxRetryAttempts, options.Retry.Delay) = (1, TimeSpan.FromMilliseconds(100)));

WebApplication app = builder.Build();
using (IServiceScope scope = app.Services.CreateScope())
{
    scope.ServiceProvider.GetRequiredService<ShopContext>().Database.EnsureCreated();
}

app.UseHttpLogging();
if (useSerilog)
{
    app.UseSerilogRequestLogging();
}

app.MapGet("/", () => "Try /orders/48151, /fail, /rates, /pay/c-9, and several of /pay/c-1 to /pay/c-4 at once, and watch the terminal.");
app.MapGet("/orders/{id}", Orders.FindAsync);
app.MapGet("/fail", Orders.AddDuplicateAsync);
app.MapGet("/pay/{customer}", (string customer, Ledger ledger) => ledger.PayAsync(customer));
app.MapGet("/rates", (RatesClient rates) => rates.FetchAsync());
app.Run();
