using LogWrap.Records;
using LogWrap.Unicode;

namespace LogWrap.Extensions.Logging.Formatting;

internal static class SingleLineExtensions
{
    /// <summary>Appends logged text. If <paramref name="singleLine"/> is true, line breaks become spaces.</summary>
    public static void AppendText(this RecordBuilder record, ReadOnlySpan<char> text, bool singleLine)
    {
        while (singleLine && text.IndexOfAny("\r\n\u2028\u2029") is >= 0 and int index)
        {
            record.AppendText(text[..index]);
            record.AppendText(" ");
            text = text[(index + LineEnds.LengthAt(text, index))..];
        }

        record.AppendText(text);
    }
}
