using LogWrap.Reading;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Writes a JSON record's exception as text, in the format of <see cref="Exception.ToString"/>.</summary>
internal static class JsonExceptionRenderer
{
    private const string InnerPrefix = "\n" + StackTraceMarkers.Inner;
    private const string EndOfInner = "\n   --- End of inner exception stack trace ---";
    private const int MaxInnerExceptions = 64;

    public static void Append(LimitedText text, in JsonRoleMap record)
    {
        int start = text.Length;
        AppendException(text, record[JsonRole.Exception]);
        if (HasFields(record))
        {
            text.Append(text.Length > start ? "\n" : "");
            AppendFields(text, record, inner: default);
        }
    }

    private static bool HasFields(in JsonRoleMap roles) =>
        roles[JsonRole.ExceptionType].HasValue || roles[JsonRole.ExceptionMessage].HasValue
        || roles[JsonRole.StackTrace].HasValue;

    private static void AppendException(LimitedText text, JsonSlice exception)
    {
        var roles = JsonRoleMap.Of(exception.IsObject ? exception : default, JsonKeys.OfException);
        if (exception.IsArray)
        {
            JsonEnumerator chain = exception.Children();
            if (chain.MoveNext())
            {
                AppendChain(text, ref chain, MaxInnerExceptions);
            }
        }
        else if (HasFields(roles))
        {
            AppendFields(text, roles, roles[JsonRole.Exception]);
        }
        else if (exception.IsString && SingleLineStackTraces.IsJoined(exception.Raw))
        {
            // .NET 6 and 7 replace the newlines in the exception's text with spaces.
            text.Append(SingleLineStackTraces.Split(exception.ToString()));
        }
        else
        {
            exception.AppendTo(text);
        }
    }

    /// <summary>Appends an array's current exception, and nests each later item as an inner exception.</summary>
    private static void AppendChain(LimitedText text, ref JsonEnumerator chain, int remainingDepth)
    {
        JsonSlice exception = chain.Value;
        var roles = JsonRoleMap.Of(exception.IsObject ? exception : default, JsonKeys.OfException);
        if (HasFields(roles))
        {
            AppendTypeAndMessage(text, roles);
        }
        else
        {
            exception.AppendTo(text);
        }

        while (remainingDepth > 0 && chain.MoveNext())
        {
            text.Append(InnerPrefix);
            AppendChain(text, ref chain, remainingDepth - 1);
            text.Append(EndOfInner);
        }

        AppendStackTrace(text, roles[JsonRole.StackTrace]);
    }

    private static void AppendFields(LimitedText text, in JsonRoleMap roles, JsonSlice inner)
    {
        JsonSlice stackTrace = roles[JsonRole.StackTrace];
        JsonSlice type = roles[JsonRole.ExceptionType];
        ReadOnlySpan<byte> name = type.HasValue ? type.Utf8 : roles[JsonRole.ExceptionMessage].Utf8;

        // In Elastic Common Schema (ECS) and AWS Lambda logs, the stack trace already starts with the type and message.
        int start = text.Length;
        if (name.IsEmpty || !FirstLine(stackTrace).StartsWith(name))
        {
            AppendTypeAndMessage(text, roles);
        }

        if (inner.HasValue && inner.Raw is not [(byte)'[', (byte)']'])
        {
            text.Append(InnerPrefix);
            AppendException(text, inner);
            text.Append(EndOfInner);
        }

        AppendStackTrace(text, stackTrace, startsLine: text.Length == start);
    }

    private static ReadOnlySpan<byte> FirstLine(JsonSlice stackTrace)
    {
        JsonEnumerator lines = stackTrace.Children();
        return stackTrace.IsArray && lines.MoveNext() ? lines.Value.Utf8 : stackTrace.Utf8;
    }

    private static void AppendTypeAndMessage(LimitedText text, in JsonRoleMap roles)
    {
        roles[JsonRole.ExceptionType].AppendTo(text);
        text.Append(roles[JsonRole.ExceptionType].HasValue && roles[JsonRole.ExceptionMessage].HasValue ? ": " : "");
        roles[JsonRole.ExceptionMessage].AppendTo(text);
    }

    private static void AppendStackTrace(LimitedText text, JsonSlice stackTrace, bool startsLine = false)
    {
        if (!stackTrace.IsArray)
        {
            AppendLine(text, stackTrace, startsLine);
        }

        for (JsonEnumerator lines = stackTrace.Children(); stackTrace.IsArray && lines.MoveNext(); startsLine = false)
        {
            AppendLine(text, lines.Value, startsLine);
        }
    }

    // Some loggers trim each line of a stack trace, so the indent before "at " is restored.
    private static void AppendLine(LimitedText text, JsonSlice line, bool startsLine)
    {
        if (line.HasValue && line.Raw.Length > "\"\"".Length)
        {
            text.Append(startsLine ? "" : "\n");
            text.Append(line.Raw.StartsWith("\"at "u8) ? "   " : "");
            line.AppendTo(text);
        }
    }
}
