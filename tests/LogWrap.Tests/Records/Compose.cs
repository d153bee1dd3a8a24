using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Tests.Records;

internal static class Compose
{
    public static string Record(RecordOptions options, Action<RecordBuilder> compose, OutputTarget? target = null)
    {
        using var writer = new StringWriter();
        using var record = RecordBuilder.Rent(options with { Target = target ?? OutputTarget.ForWriter() });
        compose(record);
        record.WriteTo(writer);
        return writer.ToString();
    }

    public static string Message(string header, string message, RecordOptions options, OutputTarget? target = null) =>
        Record(options, record => AppendMessage(record, header, message), target);

    public static string Pretty(string? category, string message, RecordOptions options, string? exception = null, OutputTarget? target = null) =>
        Record(options with { Pretty = true }, record => AppendPretty(record, category, message, exception), target);

    /// <summary>Composes as an adapter does, with "own: " for its own layout.</summary>
    public static void AppendPretty(RecordBuilder record, string? category, string message, string? exception = null, string? timeFormat = null)
    {
        if (record.NeedsOwnLayout)
        {
            AppendMessage(record, "own: ", message);
        }

        if (record.TryStartPretty(new DateTimeOffset(2026, 12, 21, 21, 47, 59, TimeSpan.Zero), RecordLevel.Information, category, timeFormat))
        {
            record.AppendRows(message, 0);
            if (exception is not null)
            {
                record.AppendRows(exception, 0);
            }
        }
    }

    public static void AppendMessage(RecordBuilder record, string header, string message)
    {
        record.AppendLayout(header);
        record.StartMessage();
        record.AppendText(message);
        record.AppendLine();
    }
}
