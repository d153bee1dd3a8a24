using LogWrap.Records;
using Serilog.Events;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders a Serilog event into a record: the whole event, or one token of an output template.</summary>
internal abstract class EventLayout
{
    public abstract void Compose(LogEvent logEvent, RecordBuilder record);
}
