using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Records;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Commands;

/// <summary>Parses flag values. Each method throws a <see cref="FormatException"/> for an invalid value.</summary>
internal static class OptionParsers
{
    public static string ParseNamespace(string text) =>
        PrettySettings.IsNamespace(text) ? text : throw new FormatException("must be one namespace, such as Acme.Data");

    public static string[] ParseNames(string text)
    {
        string[] names = text.Split(',', StringSplitOptions.TrimEntries);
        return !names.All(PrettySettings.IsValueName)
            ? throw new FormatException("must be one or more names, such as CorrelationId,UserId")
            : names;
    }

    public static int? ParsePositive(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int width) && width > 0
            ? width
            : throw new FormatException("must be a whole number of 1 or more");

    public static int? ParseCount(string text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int count)
            ? count
            : throw new FormatException("must be a whole number of 0 or more");

    public static TraceRule ParseTrace(string text) =>
        TraceIds.Of(Encoding.UTF8.GetBytes(text.TrimStart('#'))) is { Length: >= TraceTag.DigitCount } id
        && TraceIds.IsHexadecimal(id) && id.Any(char.IsAsciiHexDigit)
            ? new TraceRule(id)
            : throw new FormatException("must be a trace id, or four or more of its last digits, such as 4736");

    public static LevelRule ParseLevel(string text)
    {
        int equals = text.LastIndexOf('=');
        string name = text[(equals + 1)..];
        RecordLevel level = name.Equals("none", StringComparison.OrdinalIgnoreCase)
            ? RecordLevel.None
            : LevelNames.Parse(Encoding.UTF8.GetBytes(name)) ?? throw new FormatException(
                "must be trace, verbose, debug, information, warning, error, critical, fatal or none");

        // As in appsettings.json, "Default" stands for every category.
        string category = equals < 0 ? "Default" : text[..equals].TrimEnd('*').TrimEnd('.');
        return category is [] or [' ', ..] or [.., ' '] || category.IndexOfAny(['*', ',', '=', ':']) >= 0
            ? throw new FormatException("must have one namespace before the =, such as Microsoft=warning")
            : new LevelRule(category.Equals("Default", StringComparison.OrdinalIgnoreCase) ? "" : category, level);
    }

    public static SearchPattern ParseSearch(string text) => ParseRegex(text, pattern => new SearchPattern(pattern));

    public static LinePattern ParseFormat(string text)
    {
        try
        {
            LinePattern format = ParseRegex(text, LinePattern.FromUser);
            return format.GroupNames.Intersect(HeaderTable.FieldGroups).Any()
                ? format
                : throw new FormatException("must have a group named time, level, category, message or trace");
        }
        catch (FormatException error)
        {
            // The caller adds a colon and the user's pattern to the message.
            throw new FormatException(
                $@"{error.Message}. An example is '^(?<time>\S+ \S+) <(?<level>\w+)> '. You gave", error);
        }
    }

    private static T ParseRegex<T>(string text, Func<string, T> create)
    {
        try
        {
            return create(text);
        }
        catch (RegexParseException error)
        {
            throw new FormatException($"is not a regular expression ({error.Error} at position {error.Offset})", error);
        }
        catch (NotSupportedException error)
        {
            throw new FormatException("cannot have look-arounds, back-references or very large repeats", error);
        }
    }

    public static TimeZoneInfo ParseZone(string text)
    {
        if (text is ['+' or '-', ..] && DateTimeOffset.TryParseExact(
            text, ["zzz", "%z"], CultureInfo.InvariantCulture, DateTimeStyles.None, out DateTimeOffset withOffset))
        {
            return TimeZoneInfo.CreateCustomTimeZone(text, withOffset.Offset, text, text);
        }

        return text.ToUpperInvariant() is "UTC" or "Z" ? TimeZoneInfo.Utc
            : text.Equals("local", StringComparison.OrdinalIgnoreCase) ? TimeZoneInfo.Local
            : TimeZoneInfo.TryFindSystemTimeZoneById(text, out TimeZoneInfo? zone) ? zone
            : throw new FormatException(
                "must be UTC, local, an offset such as +02:00, or a zone of this system, such as "
                + (OperatingSystem.IsWindows() ? "'W. Europe Standard Time'" : "Europe/Berlin"));
    }

    public static DateTimeOffset? ParseSince(string text) => ParseTime(text, isEnd: false);

    public static DateTimeOffset? ParseUntil(string text) => ParseTime(text, isEnd: true);

    private static DateTimeOffset ParseTime(string text, bool isEnd) =>
        TimeArgument.Parse(text, DateTimeOffset.Now, isEnd)
        ?? throw new FormatException(
            "must be like 2026-12-21, '2026-12-21 18:30', 2026-12-21T18:30Z, 14:00, today, yesterday, 15m, 2h or 1d");

    public static RecordTemplate ParseTemplate(string text)
    {
        try
        {
            return text.Trim().Length > 0
                ? new RecordTemplate(text) { DimsContext = true }
                : throw new FormatException("nothing in it");
        }
        catch (FormatException error)
        {
            throw new FormatException("has " + error.Message, error);
        }
    }

    public static string ParseTimeFormat(string text)
    {
        try
        {
            _ = DateTimeOffset.UnixEpoch.ToString(text, CultureInfo.InvariantCulture);
            return text;
        }
        catch (FormatException error)
        {
            throw new FormatException("must be a .NET date and time format, such as HH:mm:ss.fff", error);
        }
    }

    public static T ParseChoice<T>(string text)
        where T : struct, Enum => text.All(char.IsAsciiLetter) && Enum.TryParse(text, ignoreCase: true, out T choice)
        ? choice
        : throw new FormatException($"must be one of {string.Join(", ", Enum.GetNames<T>()).ToLowerInvariant()}");

    public static ColorMode ParseColor(string text) => text.ToUpperInvariant() switch
    {
        "AUTO" => ColorMode.Auto,
        "ALWAYS" => ColorMode.Always,
        "NEVER" => ColorMode.Never,
        _ => throw new FormatException("must be auto, always or never"),
    };

    public static Encoding ParseEncoding(string text)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            bool isNumber = int.TryParse(text, CultureInfo.InvariantCulture, out int codePage);
            return isNumber ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(text);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new FormatException("must be an encoding's name or code page, such as windows-1252", error);
        }
    }
}
