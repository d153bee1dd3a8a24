using System.Text;

namespace LogWrap.Tool.Formats;

internal static class LevelNames
{
    private const int Longest = 11;

    /// <summary>Reads either library's name, short name or number for a level, in any case.</summary>
    public static RecordLevel? Parse(ReadOnlySpan<byte> name)
    {
        Span<char> lower = stackalloc char[Longest];
        if (Ascii.ToLower(name, lower, out int length) != System.Buffers.OperationStatus.Done)
        {
            return null;
        }

        return lower[..length] switch
        {
            "trace" or "trce" or "verbose" or "vrb" or "0" => RecordLevel.Trace,
            "debug" or "dbug" or "dbg" or "1" => RecordLevel.Debug,
            "information" or "info" or "inf" or "2" => RecordLevel.Information,
            "warning" or "warn" or "wrn" or "3" => RecordLevel.Warning,
            "error" or "fail" or "err" or "4" => RecordLevel.Error,
            "critical" or "crit" or "fatal" or "ftl" or "5" => RecordLevel.Critical,
            _ => null,
        };
    }
}
