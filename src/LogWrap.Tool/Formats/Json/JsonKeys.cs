using System.Text;

namespace LogWrap.Tool.Formats;

/// <summary>What a member of a JSON record holds.</summary>
internal enum Role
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
        (Role.Time, "@t"),
        (Role.Level, "@l"),
        (Role.Message, "@m"),
        (Role.Template, "@mt"),
        (Role.Renderings, "@r"),
        (Role.Category, "SourceContext"),
        (Role.Exception, "@x"));

    public static readonly JsonKeys Others = new(
        (Role.Time, "Timestamp @timestamp time ts date datetime utcTimestamp"),
        (Role.Level, "Level LogLevel log.level log_level lvl severity severityText levelName"),
        (Role.Message, "Message RenderedMessage FormattedMessage msg"),
        (Role.Template, "MessageTemplate message_template"),
        (Role.Renderings, "Renderings"),
        (Role.Category, "Category CategoryName SourceContext logger log.logger loggerName logger_name"),
        (Role.EventId, "EventId"),
        (Role.Scopes, "Scopes"),
        (Role.Exception, "Exception exceptions exc"),
        (Role.Error, "error err"),
        (Role.ExceptionType, "errorType error.type exception.type ExceptionType"),
        (Role.ExceptionMessage, "errorMessage error.message exception.message ExceptionMessage"),
        (Role.StackTrace, "stackTrace stack_trace error.stack_trace exception.stacktrace"),
        (Role.Values, "Properties State fields labels metadata Attributes"),
        (Role.Group, "log"));

    /// <summary>Those inside an exception's object. Its own exception is the inner one.</summary>
    public static readonly JsonKeys OfException = new(
        (Role.ExceptionType, "Type Name ClassName errorType"),
        (Role.ExceptionMessage, "Message errorMessage"),
        (Role.StackTrace, "StackTrace StackTraceString stack_trace stack"),
        (Role.Exception, "InnerException InnerExceptions inner cause"));

    private readonly (byte[] Key, Role Role)[][] _byLength;

    private JsonKeys(params (Role Role, string Keys)[] rows)
    {
        (byte[] Key, Role Role)[] all =
            [.. rows.SelectMany(row => row.Keys.Split(' ').Select(key => (Encoding.UTF8.GetBytes(key), row.Role)))];
        _byLength = new (byte[], Role)[all.Max(entry => entry.Key.Length) + 1][];
        for (int length = 0; length < _byLength.Length; length++)
        {
            _byLength[length] = Array.FindAll(all, entry => entry.Key.Length == length);
        }
    }

    public Role RoleOf(ReadOnlySpan<byte> name)
    {
        foreach ((byte[] key, Role role) in name.Length < _byLength.Length ? _byLength[name.Length] : [])
        {
            if (Ascii.EqualsIgnoreCase(name, key))
            {
                return role;
            }
        }

        return Role.Value;
    }
}
