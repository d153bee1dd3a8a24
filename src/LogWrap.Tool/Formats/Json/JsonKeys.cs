using System.Text;

namespace LogWrap.Tool.Formats;

/// <summary>What a member of a JSON record holds.</summary>
internal enum JsonRole
{
    /// <summary>A value of the record's, as is any member whose role another has taken.</summary>
    Value,
    Time,
    Level,
    Message,
    Template,
    Renderings,
    Category,
    EventId,
    Scopes,

    /// <summary>Its text, an object, or a list of them with the outermost first.</summary>
    Exception,

    /// <summary>The exception if there is no other, and otherwise a value.</summary>
    Error,
    ExceptionType,
    ExceptionMessage,
    StackTrace,

    /// <summary>An object whose members are the values. There can be several.</summary>
    Values,

    /// <summary>An object whose members have roles too.</summary>
    Group,
}

/// <summary>The keys that have a role, in any case. A new format costs its keys here.</summary>
internal sealed class JsonKeys
{
    /// <summary>CLEF is known by its <c>@t</c>. Every plain name in it is a value's, even Level or Message.</summary>
    public static readonly JsonKeys Clef = new(
        (JsonRole.Time, "@t"),
        (JsonRole.Level, "@l"),
        (JsonRole.Message, "@m"),
        (JsonRole.Template, "@mt"),
        (JsonRole.Renderings, "@r"),
        (JsonRole.Category, "SourceContext"),
        (JsonRole.Exception, "@x"));

    public static readonly JsonKeys Others = new(
        (JsonRole.Time, "Timestamp @timestamp time ts date datetime utcTimestamp"),
        (JsonRole.Level, "Level LogLevel log.level log_level lvl severity severityText levelName"),
        (JsonRole.Message, "Message RenderedMessage FormattedMessage msg"),
        (JsonRole.Template, "MessageTemplate message_template"),
        (JsonRole.Renderings, "Renderings"),
        (JsonRole.Category, "Category CategoryName SourceContext logger log.logger loggerName logger_name"),
        (JsonRole.EventId, "EventId"),
        (JsonRole.Scopes, "Scopes"),
        (JsonRole.Exception, "Exception exceptions exc"),
        (JsonRole.Error, "error err"),
        (JsonRole.ExceptionType, "errorType error.type exception.type ExceptionType"),
        (JsonRole.ExceptionMessage, "errorMessage error.message exception.message ExceptionMessage"),
        (JsonRole.StackTrace, "stackTrace stack_trace error.stack_trace exception.stacktrace"),
        (JsonRole.Values, "Properties State fields labels metadata Attributes"),
        (JsonRole.Group, "log"));

    /// <summary>Those inside an exception's object. Its own exception is the inner one.</summary>
    public static readonly JsonKeys OfException = new(
        (JsonRole.ExceptionType, "Type Name ClassName errorType"),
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
