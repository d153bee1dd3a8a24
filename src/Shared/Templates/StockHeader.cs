using System.Globalization;
using LogWrap.Records;

namespace LogWrap.Templates;

/// <summary>The parts of SimpleConsole's first line: timestamp, level, category and event id.</summary>
internal static class StockHeader
{
    // One code a sequence and no full reset, since that is all that the provider's legacy parser understands.
    private const string EndOfLevelStyle = "\e[39m\e[22m\e[49m";

    public static ReadOnlySpan<char> FormatTime(DateTimeOffset time, string format, Span<char> buffer) =>
        time.TryFormat(buffer, out int length, format, CultureInfo.CurrentCulture)
            ? buffer[..length]
            : UserText.Format(time, format, CultureInfo.CurrentCulture);

    /// <summary>Appends the level alone. The format is <c>u</c> or <c>w</c> for its case, and 3 or 4 letters.</summary>
    public static void AppendLevelName(RecordBuilder record, RecordLevel level, string? format)
    {
        (string threeLetters, string style) = Describe(level);
        scoped ReadOnlySpan<char> name = format is [_, '3'] ? threeLetters : LevelLabel.Of(level);
        if (format is ['u', ..])
        {
            Span<char> upper = stackalloc char[16];
            name = upper[..name.ToUpperInvariant(upper)];
        }

        record.OpenStyle(style);
        record.AppendLayout(name);
        record.CloseStyle(EndOfLevelStyle);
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

    private static (string ThreeLetters, string Style) Describe(RecordLevel level) => level switch
    {
        RecordLevel.Trace => ("trc", "\e[40m\e[37m"),
        RecordLevel.Debug => ("dbg", "\e[40m\e[37m"),
        RecordLevel.Information => ("inf", "\e[40m\e[32m"),
        RecordLevel.Warning => ("wrn", "\e[40m\e[1m\e[33m"),
        RecordLevel.Error => ("err", "\e[41m\e[30m"),
        RecordLevel.Critical => ("crt", "\e[41m\e[1m\e[37m"),
        _ => (level.ToString(), ""),
    };
}
