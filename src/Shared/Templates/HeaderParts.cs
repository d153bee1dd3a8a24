using System.Globalization;
using LogWrap.Records;

namespace LogWrap.Templates;

/// <summary>The parts of SimpleConsole's first line: timestamp, level, category and event id.</summary>
internal static class HeaderParts
{
    // One code a sequence and no full reset, since that is all that the provider's legacy parser understands.
    private const string EndOfLevelStyle = "\e[39m\e[22m\e[49m";

    private const string Separator = ": ";

    public static ReadOnlySpan<char> FormatTime(DateTimeOffset time, string format, Span<char> buffer) =>
        time.TryFormat(buffer, out int length, format, CultureInfo.CurrentCulture)
            ? buffer[..length]
            : UserText.Format(time, format, CultureInfo.CurrentCulture);

    /// <summary>Appends the level and the colon after it.</summary>
    public static void AppendLevel(RecordBuilder record, RecordLevel level, bool mayColor)
    {
        if (mayColor)
        {
            AppendLevelName(record, level, format: null);
        }

        record.AppendLayout(mayColor ? Separator : Describe(level).Label);
    }

    /// <summary>Appends the level alone. The format is <c>u</c> or <c>w</c> for its case, and 3 or 4 letters.</summary>
    public static void AppendLevelName(RecordBuilder record, RecordLevel level, string? format)
    {
        (string label, string brief, string style) = Describe(level);
        scoped ReadOnlySpan<char> name = format is [_, '3'] ? brief : label.AsSpan(..^Separator.Length);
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

    /// <summary>What follows the last dot, not counting dots in type arguments.</summary>
    public static ReadOnlySpan<char> LastPart(ReadOnlySpan<char> category)
    {
        int arguments = category.IndexOfAny('<', '[');
        return category[((arguments < 0 ? category : category[..arguments]).TrimEnd('.').LastIndexOf('.') + 1)..];
    }

    private static (string Label, string Brief, string Style) Describe(RecordLevel level) => level switch
    {
        RecordLevel.Trace => ("trce: ", "trc", "\e[40m\e[37m"),
        RecordLevel.Debug => ("dbug: ", "dbg", "\e[40m\e[37m"),
        RecordLevel.Information => ("info: ", "inf", "\e[40m\e[32m"),
        RecordLevel.Warning => ("warn: ", "wrn", "\e[40m\e[1m\e[33m"),
        RecordLevel.Error => ("fail: ", "err", "\e[41m\e[30m"),
        RecordLevel.Critical => ("crit: ", "crt", "\e[41m\e[1m\e[37m"),
        _ => (level + Separator, level.ToString(), ""),
    };
}
