using System.Text;

namespace LogWrap.Tool.Formats;

/// <summary>The meaning of a member of a JSON log record, whichever key the record's format uses for it.</summary>
internal enum JsonRole
{
    /// <summary>An ordinary property. This includes a member whose role an earlier member has taken.</summary>
    Value,
    Time,
    Level,
    Message,
    Template,
    Renderings,
    Category,
    EventId,
    TraceId,
    Scopes,

    /// <summary>The exception, as a string, an object, or an array with the outermost exception first.</summary>
    Exception,

    /// <summary>The exception if no member has the Exception role, and otherwise an ordinary property.</summary>
    Error,
    ExceptionType,
    ExceptionMessage,
    StackTrace,

    /// <summary>An object that holds the record's properties, such as "State". A record can have several.</summary>
    Values,

    /// <summary>The object that <see cref="ClefDetails"/> describes.</summary>
    Details,

    /// <summary>A nested object whose members have roles too, as in <c>"log": {"logger": "Shop.Cart"}</c>.</summary>
    Group,
}

/// <summary>Maps JSON keys to their roles, ignoring case. To support a new log format, add its keys here.</summary>
internal sealed class JsonKeys
{
    /// <summary>
    /// The keys of Serilog's Compact Log Event Format (CLEF), which is recognised by its <c>@t</c> key. In CLEF, a name
    /// without <c>@</c> is a property, even if it is Level or Message.
    /// </summary>
    public static readonly JsonKeys Clef = new(
        (JsonRole.Time, "@t"),
        (JsonRole.Level, "@l"),
        (JsonRole.Message, "@m"),
        (JsonRole.Template, "@mt"),
        (JsonRole.Renderings, "@r"),
        (JsonRole.Category, "SourceContext"),
        (JsonRole.TraceId, "@tr TraceId"),
        (JsonRole.Details, ClefDetails.Key),
        (JsonRole.Exception, "@x"));

    public static readonly JsonKeys Others = new(
        (JsonRole.Time, "Timestamp @timestamp time ts date datetime utcTimestamp"),
        (JsonRole.Level, "Level LogLevel log.level log_level lvl severity severityText severityLevel levelName"),
        (JsonRole.Message, "Message RenderedMessage FormattedMessage msg"),
        (JsonRole.Template, "MessageTemplate message_template"),
        (JsonRole.Renderings, "Renderings"),
        (JsonRole.Category, "Category CategoryName SourceContext logger log.logger loggerName logger_name"),
        (JsonRole.EventId, "EventId"),
        (JsonRole.TraceId, "TraceId trace_id trace.id dd.trace_id dd_trace_id"),
        (JsonRole.TraceId, "logging.googleapis.com/trace ai.operation.id"),
        (JsonRole.Scopes, "Scopes"),
        (JsonRole.Exception, "Exception exceptions exc"),
        (JsonRole.Error, "error err"),
        (JsonRole.ExceptionType, "errorType error.type exception.type ExceptionType"),
        (JsonRole.ExceptionMessage, "errorMessage error.message exception.message ExceptionMessage"),
        (JsonRole.StackTrace, "stackTrace stack_trace error.stack_trace exception.stacktrace"),
        (JsonRole.Values, "Properties State fields labels metadata Attributes"),
        (JsonRole.Group, "log"));

    /// <summary>The keys inside an exception object. Here the Exception role means the inner exception.</summary>
    public static readonly JsonKeys OfException = new(
        (JsonRole.ExceptionType, "Type Name ClassName errorType typeName"),
        (JsonRole.ExceptionMessage, "Message errorMessage"),
        (JsonRole.StackTrace, "StackTrace StackTraceString stack_trace stack"),
        (JsonRole.Exception, "InnerException InnerExceptions inner cause"));

    private readonly (byte[] Key, JsonRole Role)[][] _byLength;

    private JsonKeys(params (JsonRole Role, string Keys)[] rows)
    {
        (byte[] Key, JsonRole Role)[] all =
            [.. rows.SelectMany(row => row.Keys.Split(' ').Select(key => (Encoding.UTF8.GetBytes(key), row.Role)))];
        _byLength = new (byte[], JsonRole)[all.Max(entry => entry.Key.Length) + 1][];
        for (int length = 0; length < _byLength.Length; length++)
        {
            _byLength[length] = Array.FindAll(all, entry => entry.Key.Length == length);
        }
    }

    public JsonRole RoleOf(ReadOnlySpan<byte> name)
    {
        foreach ((byte[] key, JsonRole role) in name.Length < _byLength.Length ? _byLength[name.Length] : [])
        {
            if (Ascii.EqualsIgnoreCase(name, key))
            {
                return role;
            }
        }

        return JsonRole.Value;
    }
}
