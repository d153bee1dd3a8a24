using Microsoft.Extensions.Logging;

namespace LogWrap.Benchmarks;

/// <summary>A whole record of a real program, read back from SimpleConsole's output.</summary>
internal sealed record RealRecord(LogLevel Level, string Category, string Message, Exception? Exception = null)
{
    private const string FileVariable = "LOGWRAP_BENCHMARK_LOG";
    private const string Indent = "\n      ";

    private static readonly string[] Labels = ["trce: ", "dbug: ", "info: ", "warn: ", "fail: ", "crit: "];

    /// <summary>Reads the file that the environment names, or else the log that the tests use.</summary>
    public static RealRecord[] ReadAll()
    {
        string path = Environment.GetEnvironmentVariable(FileVariable) is { Length: > 0 } named
            ? named
            : Path.Combine(AppContext.BaseDirectory, "simple-console.log");

        // A regular expression would keep the JIT busy while the benchmark starts.
        string[] texts = File.ReadAllText(path).ReplaceLineEndings("\n").Replace(Indent, "\0", StringComparison.Ordinal).Split('\n');
        RealRecord[] records = [.. texts.Select(text => Parse(text.Split('\0'))).OfType<RealRecord>()];
        return records.Length > 0 ? records : throw new InvalidDataException($"{path} has no records in SimpleConsole's format.");
    }

    private static RealRecord? Parse(string[] lines)
    {
        int level = Array.FindIndex(Labels, label => lines[0].StartsWith(label, StringComparison.Ordinal));
        if (level < 0)
        {
            return null;
        }

        string category = lines[0][Labels[level].Length..].Split('[')[0];
        int exceptionStart = Array.FindLastIndex(lines, line => line.Split(' ')[0].EndsWith("Exception:", StringComparison.Ordinal));
        return exceptionStart > 1
            ? new((LogLevel)level, category, string.Join('\n', lines[1..exceptionStart]), new StoredException(string.Join('\n', lines[exceptionStart..])))
            : new((LogLevel)level, category, string.Join('\n', lines[1..]));
    }

    /// <summary>A real exception's ToString is slow for every logger, and would hide the differences between them.</summary>
    private sealed class StoredException(string text) : Exception
    {
        public override string ToString() => text;
    }
}
