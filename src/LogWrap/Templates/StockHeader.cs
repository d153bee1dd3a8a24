using LogWrap.Records;

namespace LogWrap.Templates;

/// <summary>Formats the timestamp, level and event id as Microsoft's SimpleConsole shows them in its header.</summary>
internal static class StockHeader
{
    // The console provider's legacy ANSI parser understands only one code per escape sequence, and no full reset.
    private const string EndOfLevelStyle = "\e[39m\e[22m\e[49m";

    /// <summary>Appends the coloured level name, such as <c>info</c>, or <c>INF</c> for the format <c>u3</c>.</summary>
    public static void AppendLevelName(RecordBuilder record, RecordLevel level, string? format)
    {
        (string threeLetters, string style) = GetShortNameAndStyle(level);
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
        // Large enough for the brackets, the digits and any culture's minus sign.
        Span<char> buffer = stackalloc char[16];
        buffer[0] = '[';
        eventId.TryFormat(buffer[1..^1], out int length, provider: null);
        buffer[length + 1] = ']';
        record.AppendLayout(buffer[..(length + 2)]);
    }

    private static (string ThreeLetters, string Style) GetShortNameAndStyle(RecordLevel level) => level switch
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
