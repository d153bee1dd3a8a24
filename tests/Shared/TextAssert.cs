namespace LogWrap.Testing;

/// <summary>Comparisons whose failures show both blocks whole.</summary>
internal static class TextAssert
{
    public static void Same(string expected, string actual)
    {
        if (expected != actual)
        {
            Assert.Fail($"Expected:\n{Show(expected)}\nActual:\n{Show(actual)}");
        }
    }

    /// <summary>Expects the given rows, each ended by the platform's newline.</summary>
    public static void Rows(string expected, string actual) => Same((expected + "\n").ReplaceLineEndings(), actual);

    public static void Lines(IEnumerable<string> expected, IEnumerable<string> actual) =>
        Same(string.Concat(expected.Select(line => line + "\n")), string.Concat(actual.Select(line => line + "\n")));

    public static string[] SplitRows(string output) => output.Split(Environment.NewLine)[..^1];

    public static string Show(string text) =>
        "|" + string.Concat(text.Select(c => c == '\n' ? "|\n|" : char.IsControl(c) || char.IsSurrogate(c) ? $"<{(int)c:X2}>" : c.ToString()));
}
