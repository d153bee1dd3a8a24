using System.Buffers;
using System.Text;

namespace LogWrap.Tool.Formats;

internal static class LevelNames
{
    private const int MaxLength = 13;

    /// <summary>Parses a level's name, short name or number, ignoring case. Returns null if it is unknown.</summary>
    public static RecordLevel? Parse(ReadOnlySpan<byte> name)
    {
        Span<char> lower = stackalloc char[MaxLength];
        if (Ascii.ToLower(name, lower, out int length) != OperationStatus.Done)
        {
            return null;
        }

        // The numbers 0 to 5 are .NET's LogLevel values, and 10 to 60 are the levels of pino and bunyan.
        return lower[..length] switch
        {
            "trace" or "trce" or "trc" or "verbose" or "verb" or "vrb" or "v" or "0" or "10" => RecordLevel.Trace,
            "debug" or "dbug" or "dbg" or "d" or "1" or "20" => RecordLevel.Debug,
            "information" or "informational" or "info" or "inf" or "notice" or "i" or "2" or "30" =>
                RecordLevel.Information,
            "warning" or "warn" or "wrn" or "w" or "3" or "40" => RecordLevel.Warning,
            "error" or "eror" or "err" or "fail" or "severe" or "e" or "4" or "50" => RecordLevel.Error,
            "critical" or "crit" or "crt" or "fatal" or "fatl" or "ftl" or "alert" or "emergency" or "emerg" or "panic"
                or "f" or "5" or "60" => RecordLevel.Critical,
            _ => null,
        };
    }
}
