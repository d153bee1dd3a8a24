using LogWrap.Records;
using LogWrap.Unicode;

namespace LogWrap.Extensions.Logging.Formatting;

internal static class SingleLineExtensions
{
    /// <summary>Appends users' text, perhaps with spaces for its line ends, as <c>SingleLine</c> asks.</summary>
    public static void AppendText(this RecordBuilder record, ReadOnlySpan<char> text, bool joinsLines)
    {
        while (joinsLines && text.IndexOfAny("\r\n\u2028\u2029") is >= 0 and int index)
        {
            record.AppendText(text[..index]);
            record.AppendText(" ");
            text = text[(index + LineEnds.LengthAt(text, index))..];
        }

        record.AppendText(text);
    }
}
