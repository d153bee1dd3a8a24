using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;
using LogWrap.Viewer;

namespace LogWrap.Tool.Formats;

/// <summary>Writes a JSON record's exception as its own <c>ToString</c> would have.</summary>
internal static class JsonExceptionRenderer
{
    private const string Inner = "\n" + LogText.InnerExceptionArrow;
    private const string EndOfInner = "\n   --- End of inner exception stack trace ---";
    private const int MaxInnerExceptions = 64;

    public static void Append(LimitedText text, in JsonRoleMap record)
    {
        int start = text.Length;
        AppendAny(text, record[JsonRole.Exception]);
        if (HasFields(record))
        {
            text.Append(text.Length > start ? "\n" : "");
            AppendFields(text, record, inner: default);
        }
    }

    private static bool HasFields(in JsonRoleMap parts) =>
        parts[JsonRole.ExceptionType].HasValue || parts[JsonRole.ExceptionMessage].HasValue || parts[JsonRole.StackTrace].HasValue;

    private static void AppendAny(LimitedText text, JsonSlice exception)
    {
        if (exception.IsArray)
        {
            JsonEnumerator chain = exception.Children();
            if (chain.MoveNext())
            {
                AppendChain(text, ref chain, MaxInnerExceptions);
            }
        }
        else if (exception.IsObject && JsonRoleMap.Of(exception, JsonKeys.OfException) is var parts && HasFields(parts))
        {
            AppendFields(text, parts, parts[JsonRole.Exception]);
        }
        else if (exception.IsString && SingleLineStackTraces.IsJoined(exception.Raw))
        {
            // .NET 6 and 7 put spaces for its line ends.
            text.Append(SingleLineStackTraces.Split(exception.ToString()));
        }
        else
        {
            exception.AppendTo(text);
        }
    }

    /// <summary>Appends the list's current exception, with those after it inside it.</summary>
    private static void AppendChain(LimitedText text, ref JsonEnumerator chain, int room)
    {
        JsonSlice exception = chain.Value;
        var parts = JsonRoleMap.Of(exception.IsObject ? exception : default, JsonKeys.OfException);
        if (HasFields(parts))
        {
            AppendName(text, parts);
        }
        else
        {
            exception.AppendTo(text);
        }

        while (room > 0 && chain.MoveNext())
        {
            text.Append(Inner);
            AppendChain(text, ref chain, room - 1);
            text.Append(EndOfInner);
        }

        AppendFrames(text, parts[JsonRole.StackTrace]);
    }

    private static void AppendFields(LimitedText text, in JsonRoleMap parts, JsonSlice inner)
    {
        JsonSlice trace = parts[JsonRole.StackTrace];
        JsonSlice type = parts[JsonRole.ExceptionType];
        ReadOnlySpan<byte> name = type.HasValue ? type.Utf8 : parts[JsonRole.ExceptionMessage].Utf8;

        // ECS's trace, and Lambda's, is the whole text.
        int start = text.Length;
        if (name.IsEmpty || !FirstLine(trace).StartsWith(name))
        {
            AppendName(text, parts);
        }

        if (inner.HasValue && inner.Raw is not [(byte)'[', (byte)']'])
        {
            text.Append(Inner);
            AppendAny(text, inner);
            text.Append(EndOfInner);
        }

        AppendFrames(text, trace, startsLine: text.Length == start);
    }

    private static ReadOnlySpan<byte> FirstLine(JsonSlice trace) =>
        trace.Children() is var lines && trace.IsArray && lines.MoveNext() ? lines.Value.Utf8 : trace.Utf8;

    private static void AppendName(LimitedText text, in JsonRoleMap parts)
    {
        parts[JsonRole.ExceptionType].AppendTo(text);
        text.Append(parts[JsonRole.ExceptionType].HasValue && parts[JsonRole.ExceptionMessage].HasValue ? ": " : "");
        parts[JsonRole.ExceptionMessage].AppendTo(text);
    }

    private static void AppendFrames(LimitedText text, JsonSlice trace, bool startsLine = false)
    {
        if (!trace.IsArray)
        {
            AppendLine(text, trace, startsLine);
        }

        for (JsonEnumerator lines = trace.Children(); trace.IsArray && lines.MoveNext(); startsLine = false)
        {
            AppendLine(text, lines.Value, startsLine);
        }
    }

    // Some writers trim each line.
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
