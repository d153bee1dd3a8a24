using LogWrap.Buffers;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Writes records to whichever writers <see cref="Console"/> has now, unless the program has set one that logs what it
/// is given, which would never end.
/// </summary>
internal static class ConsoleWriters
{
    [ThreadStatic]
    private static bool s_isWriting;

    [ThreadStatic]
    private static bool s_hasEchoed;

    private static volatile TextWriter? s_echoing;

    /// <summary>Null if the stream's writer may not be called.</summary>
    public static TextWriter? For(StandardStream stream)
    {
        // On Unix the runtime's writer for stderr locks Console.Out last, so it may not be called under that lock.
        bool isError = stream == StandardStream.Error;
        TextWriter writer = isError ? Console.Error : Console.Out;
        return writer == s_echoing || (isError && Monitor.IsEntered(Console.Out)) ? null : writer;
    }

    /// <summary>
    /// Whether the record in hand is only an earlier one, logged again by the writer that it went to.
    /// </summary>
    public static bool IsEcho()
    {
        s_hasEchoed = s_isWriting;
        return s_isWriting;
    }

    /// <returns>False if the record has to take another way.</returns>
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
            // The output has gone away, and a log call has nowhere to report that.
        }

        s_isWriting = false;
        if (s_hasEchoed)
        {
            s_echoing = writer;
        }

        return !s_hasEchoed;
    }
}
