using System.ComponentModel;
using System.Globalization;
using LogWrap.Records;

namespace LogWrap.Tool.Printing;

internal static class ErrorOutput
{
    /// <summary>Writes one line to standard error. The message is escaped, as it may contain a file name.</summary>
    public static void Write(string message) => WriteFormatted(Escape("logwrap: " + message));

    /// <summary>Returns text as a single line that cannot drive a terminal, with its line ending.</summary>
    public static string Escape(string line)
    {
        using var record = RecordBuilder.Rent(default);
        record.AppendRows(line.ReplaceLineEndings(" "), indent: 0);
        using var text = new StringWriter(CultureInfo.InvariantCulture);
        record.WriteTo(text);
        return text.ToString();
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
