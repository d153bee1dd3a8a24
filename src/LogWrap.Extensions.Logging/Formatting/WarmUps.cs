using LogWrap.Records;
using LogWrap.Terminals;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>The formatter's warm-ups.</summary>
internal static class WarmUps
{
    public static readonly WarmUp Stock = new(WriteStock);
    public static readonly WarmUp Pretty = new(WritePretty);

    private static FormattedEntry Sample =>
        new(LogLevel.Information, "Shop.Orders", EventId: 0, WarmUp.Message, Exception: null);

    private static void WriteStock(TextWriter writer)
    {
        var options = new WrappedConsoleFormatterOptions { Width = WarmUp.Width };
        using var record = RecordBuilder.Rent(RecordOptionsFor(options));
        new StockLayout(options).Compose(record, Sample, scopes: null);
        record.WriteTo(writer);
    }

    private static void WritePretty(TextWriter writer)
    {
        var options = new WrappedConsoleFormatterOptions
        {
            Width = WarmUp.Width,
            Pretty = true,
            ColorBehavior = LoggerColorBehavior.Enabled,
        };
        using var record = RecordBuilder.Rent(RecordOptionsFor(options));
        var entry = new PrettyEntry<string>(Sample, state: "", scopeProvider: null, settings: default);
        new PrettyComposer(inTemplate: [], PrettySettings.Default).Compose(record, entry);
        record.WriteTo(writer);
    }

    private static RecordOptions RecordOptionsFor(WrappedConsoleFormatterOptions options) =>
        EntryLayout.OptionsFor(OutputTarget.ForWriter(), options, PrettySettings.Default, timeDigits: 0);
}
