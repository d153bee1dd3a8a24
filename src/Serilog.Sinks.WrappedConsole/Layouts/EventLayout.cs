using LogWrap.Records;
using Serilog.Events;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Appends an event, or one token's part of it, to a record.</summary>
internal abstract class EventLayout
{
    public abstract void Compose(LogEvent logEvent, RecordBuilder record);
}
