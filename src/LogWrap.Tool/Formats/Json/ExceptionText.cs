using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;
using LogWrap.Viewer;

namespace LogWrap.Tool.Formats;

/// <summary>Writes a JSON record's exception as its own <c>ToString</c> would have.</summary>
internal static class ExceptionText
{
    private const string Inner = "\n" + LogText.InnerExceptionArrow;
    private const string EndOfInner = "\n   --- End of inner exception stack trace ---";
    private const int LongestChain = 64;

    public static void Append(TextField text, in JsonParts record)
    {
        int start = text.Length;
        AppendAny(text, record[Role.Exception]);
        if (HasFields(record))
        {
            text.Append(text.Length > start ? "\n" : "");
            AppendFields(text, record, inner: default);
        }
    }

    private static bool HasFields(in JsonParts parts) =>
        parts[Role.ExceptionType].HasValue || parts[Role.ExceptionMessage].HasValue || parts[Role.StackTrace].HasValue;

    private static void AppendAny(TextField text, JsonSlice exception)
    {
        if (exception.IsArray)
        {
            JsonChildren chain = exception.Children();
            if (chain.MoveNext())
            {
                AppendChain(text, ref chain, LongestChain);
            }
        }
        else if (exception.IsObject && JsonParts.Of(exception, JsonKeys.OfException) is var parts && HasFields(parts))
        {
            AppendFields(text, parts, parts[Role.Exception]);
        }
        else if (exception.IsString && JoinedTraces.IsJoined(exception.Raw))
        {
            // .NET 6 and 7 put spaces for its line ends.
            text.Append(JoinedTraces.Split(exception.ToString()));
        }
        else
        {
            exception.AppendTo(text);
        }
    }

    /// <summary>Appends the list's current exception, with those after it inside it.</summary>
    private static void AppendChain(TextField text, ref JsonChildren chain, int room)
    {
        JsonSlice exception = chain.Value;
        var parts = JsonParts.Of(exception.IsObject ? exception : default, JsonKeys.OfException);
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

        AppendFrames(text, parts[Role.StackTrace]);
    }

    private static void AppendFields(TextField text, in JsonParts parts, JsonSlice inner)
    {
        JsonSlice trace = parts[Role.StackTrace];
        JsonSlice type = parts[Role.ExceptionType];
        ReadOnlySpan<byte> name = type.HasValue ? type.Utf8 : parts[Role.ExceptionMessage].Utf8;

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

    private static void AppendName(TextField text, in JsonParts parts)
    {
        parts[Role.ExceptionType].AppendTo(text);
        text.Append(parts[Role.ExceptionType].HasValue && parts[Role.ExceptionMessage].HasValue ? ": " : "");
        parts[Role.ExceptionMessage].AppendTo(text);
    }

    private static void AppendFrames(TextField text, JsonSlice trace, bool startsLine = false)
    {
        if (!trace.IsArray)
        {
            AppendLine(text, trace, startsLine);
        }

        for (JsonChildren lines = trace.Children(); trace.IsArray && lines.MoveNext(); startsLine = false)
        {
            AppendLine(text, lines.Value, startsLine);
        }
    }

    // Some writers trim each line.
    private static void AppendLine(TextField text, JsonSlice line, bool startsLine)
    {
        if (line.HasValue && line.Raw.Length > "\"\"".Length)
        {
            text.Append(startsLine ? "" : "\n");
            text.Append(line.Raw.StartsWith("\"at "u8) ? "   " : "");
            line.AppendTo(text);
        }
    }
}
