using LogWrap.Buffers;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Writes records to the current <see cref="Console.Out"/> or <see cref="Console.Error"/>. A writer that "echoes", by
/// logging the text that it receives, is detected and then avoided, because it would recurse for ever.
/// </summary>
internal static class ConsoleWriters
{
    [ThreadStatic]
    private static bool s_isWriting;

    [ThreadStatic]
    private static bool s_hasEchoed;

    private static volatile TextWriter? s_echoingWriter;

    /// <summary>Returns the stream's current writer, or null if calling it could recurse or deadlock.</summary>
    public static TextWriter? For(StandardStream stream)
    {
        // On Unix, the runtime's stderr writer locks itself and then Console.Out. The reverse order could deadlock.
        bool isError = stream == StandardStream.Error;
        TextWriter writer = isError ? Console.Error : Console.Out;
        return writer == s_echoingWriter || (isError && Monitor.IsEntered(Console.Out)) ? null : writer;
    }

    /// <summary>Returns whether this log call comes from inside <see cref="TryWrite"/>, and notes the echo.</summary>
    public static bool IsEcho()
    {
        s_hasEchoed = s_isWriting;
        return s_isWriting;
    }

    /// <returns>False if the writer is unusable or has echoed, so the caller must queue the record instead.</returns>
    public static bool TryWrite(CharBuffer rows, StandardStream stream)
    {
        if (For(stream) is not TextWriter writer)
        {
            return false;
        }

        (s_isWriting, s_hasEchoed) = (true, false);
        try
        {
            rows.WriteTo(writer);
            writer.Flush();
        }
        catch (Exception)
        {
            // The output is no longer writable, and a log call has nowhere to report the failure.
        }

        s_isWriting = false;
        if (s_hasEchoed)
        {
            s_echoingWriter = writer;
        }

        return !s_hasEchoed;
    }
}
