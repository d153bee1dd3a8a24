namespace LogWrap.Tests.Unicode;

/// <summary>A test that reads Unicode's own test files, and is skipped without them.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class UnicodeDataFactAttribute : FactAttribute
{
    private const string Variable = "LOGWRAP_UNICODE_DATA";

    public UnicodeDataFactAttribute() => Skip = string.IsNullOrEmpty(Folder) ? $"Set {Variable} to a folder of Unicode data files." : null;

    private static string? Folder => Environment.GetEnvironmentVariable(Variable);

    /// <summary>The lines of a data file, without comments.</summary>
    public static IEnumerable<string> ReadData(string file) =>
        File.ReadLines(Path.Combine(Folder!, file)).Select(line => line.Split('#')[0].Trim()).Where(line => line.Length > 0);
}
