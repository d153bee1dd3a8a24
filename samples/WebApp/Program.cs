using Serilog;

WebApplicationBuilder builder = WebApplication.CreateBuilder(args);
bool useSerilog = builder.Configuration.GetValue<bool>("UseSerilog");
if (useSerilog)
{
    builder.Services.AddSerilog(logger => logger.ReadFrom.Configuration(builder.Configuration));
}
else
{
    builder.Logging.AddWrappedConsole();
}

WebApplication app = builder.Build();
if (useSerilog)
{
    app.UseSerilogRequestLogging();
}

app.MapGet("/", () => "Try /orders/48151 and /fail, and watch the terminal.");
app.MapGet("/orders/{id}", (string id) =>
{
    app.Logger.LogInformation("Order {Id} was packed this morning and leaves the warehouse with the afternoon collection", id);
    return new { id, state = "packed" };
});
app.MapGet("/fail", string () => throw new TimeoutException("The warehouse did not answer within 5 seconds."));
app.Run();
