namespace LogWrap.Testing;

internal static class RecordAssert
{
    /// <summary>Checks that one record holds no raw control, has one row at column 0, and fits its width.</summary>
    public static void IsSafe(string output, int? width, bool allowColors)
    {
        string text = allowColors ? Sgr.Strip(output) : output;
        string[] rows = TextAssert.SplitRows(text);
        Require(text.EndsWith(Environment.NewLine, StringComparison.Ordinal), "No last newline");
        Require(!rows.Any(row => row.Any(IsRawControl)), "A raw control");
        Require(text.AsSpan().Count('\u2068') == text.AsSpan().Count('\u2069'), "An unbalanced isolate");
        Require(rows.Skip(1).All(row => row is "" or [' ', ..]), "A later row at column 0");
        Require(rows.All(row => TextWrap.CellWidth(row) <= (width ?? int.MaxValue)), $"A row over {width}");

        // Showing megabytes takes longer than checking them.
        void Require(bool holds, string fault) => Assert.True(holds, holds ? null : $"{fault} in\n{TextAssert.Show(output)}");
    }

    /// <summary>Checks that the output is exactly the records "T-N ... end T-N" of several threads, each whole.</summary>
    public static void AreWhole(string output, string header, int threads, int each)
    {
        string[] records = output.Split(header)[1..];
        HashSet<string> seen = [];
        foreach (string record in records)
        {
            string[] words = record.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            Assert.Equal($"{words[0]} is a message that needs more than one row at this width, end {words[0]}", string.Join(' ', words));
            seen.Add(words[0]);
        }

        Assert.Equal((threads * each, threads * each), (records.Length, seen.Count));
    }

    public static void LogFromThreads(int threads, int each, Action<string> log)
    {
        Thread[] running = [.. Enumerable.Range(0, threads).Select(thread => new Thread(() =>
        {
            for (int i = 0; i < each; i++)
            {
                log($"{thread}-{i} is a message that needs more than one row at this width, end {thread}-{i}");
            }
        }))];
        Array.ForEach(running, thread => thread.Start());
        Array.ForEach(running, thread => thread.Join());
    }

    private static bool IsRawControl(char c) => (char.IsControl(c) && c != '\t') || c is (>= '\u2028' and <= '\u202E') or '\u2066' or '\u2067';
}
