using LogWrap.Extensions.Logging.Formatting;
using LogWrap.Records;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Providers;

/// <summary>Writes records to a <see cref="TextWriter"/>, one at a time.</summary>
[ProviderAlias("WrappedWriter")]
internal sealed class WriterLoggerProvider(TextWriter writer, EntryLayout layout)
    : RecordLoggerProvider(layout, layout.OutputOptions)
{
    protected override void Write(RecordBuilder record, LogLevel level)
    {
        try
        {
            record.WriteTo(writer, syncRoot: writer);
        }
        catch (Exception)
        {
            // xunit's helper throws once its test has ended. That costs the record, but must not fail the log call.
        }
    }
}
