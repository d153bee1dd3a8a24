using System.ComponentModel;
using System.Globalization;
using LogWrap.Records;

namespace LogWrap.Tool.Printing;

internal static class ErrorOutput
{
    /// <summary>Writes one line to standard error. The message is escaped, as it may contain a file name.</summary>
    public static void Write(string message)
    {
        using var record = RecordBuilder.Rent(default);
        record.AppendRows("logwrap: " + message.ReplaceLineEndings(" "), indent: 0);
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        record.WriteTo(text);
        WriteFormatted(text.ToString());
    }

    /// <summary>Writes lines that have already been formatted and escaped.</summary>
    public static void WriteFormatted(string lines)
    {
        try
        {
            Console.Error.Write(lines);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or Win32Exception)
        {
            // Standard error is full, or cannot be opened. That costs the message, but must not stop the output.
        }
    }
}
