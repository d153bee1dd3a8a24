using System.Globalization;
using LogWrap.Records;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>The parts of SimpleConsole's first line: timestamp, level, category and event id.</summary>
internal static class EntryHeader
{
    // One code a sequence and no full reset, since that is all that the provider's legacy parser understands.
    private const string EndOfLevelStyle = "\e[39m\e[22m\e[49m";

    private const string Separator = ": ";

    public static void AppendTimestamp(RecordBuilder record, DateTimeOffset time, string format)
    {
        Span<char> buffer = stackalloc char[64];
        bool fits = time.TryFormat(buffer, out int length, format, CultureInfo.CurrentCulture);
        record.AppendLayout(fits ? buffer[..length] : UserText.Format(time, format, CultureInfo.CurrentCulture));
    }

    public static void AppendLevel(RecordBuilder record, LogLevel level, bool mayColor)
    {
        (string label, string style) = level switch
        {
            LogLevel.Trace => ("trce: ", "\e[40m\e[37m"),
            LogLevel.Debug => ("dbug: ", "\e[40m\e[37m"),
            LogLevel.Information => ("info: ", "\e[40m\e[32m"),
            LogLevel.Warning => ("warn: ", "\e[40m\e[1m\e[33m"),
            LogLevel.Error => ("fail: ", "\e[41m\e[30m"),
            LogLevel.Critical => ("crit: ", "\e[41m\e[1m\e[37m"),
            _ => (level + Separator, ""),
        };
        if (!mayColor)
        {
            record.AppendLayout(label);
            return;
        }

        record.OpenStyle(style);
        record.AppendLayout(label.AsSpan(..^Separator.Length));
        record.CloseStyle(EndOfLevelStyle);
        record.AppendLayout(Separator);
    }

    public static void AppendEventId(RecordBuilder record, int eventId)
    {
        // Room for any culture's minus sign.
        Span<char> buffer = stackalloc char[16];
        buffer[0] = '[';
        eventId.TryFormat(buffer[1..^1], out int length, provider: null);
        buffer[length + 1] = ']';
        record.AppendLayout(buffer[..(length + 2)]);
    }

    /// <summary>What follows the last dot, not counting dots in type arguments.</summary>
    public static ReadOnlySpan<char> LastPart(ReadOnlySpan<char> category)
    {
        int arguments = category.IndexOfAny('<', '[');
        return category[((arguments < 0 ? category : category[..arguments]).TrimEnd('.').LastIndexOf('.') + 1)..];
    }
}
