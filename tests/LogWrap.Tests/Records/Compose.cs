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

    public static void AppendMessage(RecordBuilder record, string header, string message)
    {
        record.AppendLayout(header);
        record.StartMessage();
        record.AppendText(message);
        record.AppendLine();
    }
}
