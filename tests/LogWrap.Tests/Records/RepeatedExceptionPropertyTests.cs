using System.Globalization;
using System.Text.RegularExpressions;
using CsCheck;
using LogWrap.Records;
using LogWrap.Terminals;

namespace LogWrap.Tests.Records;

/// <summary>Logs related exceptions, and reads the output as a person would, who knows only the rows above.</summary>
public class RepeatedExceptionPropertyTests
{
    private const string EndOfInner = "--- End of inner exception stack trace ---";
    private const string AsAbove = "... as above";
    private const string UpTo = ", up to ";

    // Few names are used, so that exceptions often share their first line and some of their frames.
    private static readonly Gen<string> Frame = Gen.OneOfConst(
        "Shop.Db.Save() in /s/Db.cs:line 1",
        "Shop.Db.Save() in /s/Db.cs:line 2",
        "Shop.Cart.Add() in /s/Cart.cs:line 3",
        "Shop.Search.Run() in /s/Search.cs:line 4",
        "Shop.Program.Main() in /s/Program.cs:line 5",
        "System.Net.Socket.Connect()",
        "System.Net.Pool.Send()",
        "Microsoft.AspNetCore.Host.Invoke()");

    private static readonly Gen<string> Frames = Frame.Array[0, 4].Select(frames => string.Concat(frames.Select(frame => $"\n   at {frame}")));

    private static readonly Gen<string> Header = Gen.OneOfConst("System.Exception: a", "System.Exception: b", "System.TimeoutException: a");

    private static readonly Gen<string> Plain = Gen.Select(Header, Frames, (header, frames) => header + frames);

    private static readonly Gen<string> Wrapped = Gen.Select(Header, Plain, Frames, Wrap);

    private static readonly Gen<string> WrappedTwice = Gen.Select(Header, Wrapped, Frames, Wrap);

    // Each exception is one of a few, after it has gained the frames of its callers.
    private static readonly Gen<string[]> Sequence = Gen.OneOf(Plain, Wrapped, WrappedTwice).Array[1, 4].SelectMany(thrown =>
        Gen.Select(Gen.OneOfConst(thrown), Gen.OneOf(Gen.Const(""), Frames), (start, callers) => start + callers).Array[2, 30]);

    [Fact]
    public void Expanding_each_repeat_gives_its_own_headers_and_frames()
    {
        int repeats = 0;
        Sequence.Check(exceptions => Interlocked.Add(ref repeats, LogAndExpand([exceptions])), cases: 2000);

        Assert.InRange(repeats, Seeded.Scaled(2000), long.MaxValue);
    }

    [Fact]
    public void The_same_holds_when_several_threads_log() =>
        Sequence.Check(exceptions => { LogAndExpand([exceptions, [.. Enumerable.Reverse(exceptions)], exceptions]); }, cases: 300);

    private static string Wrap(string header, string inner, string frames) => $"{header}\n ---> {inner}\n   {EndOfInner}{frames}";

    /// <returns>The number of repeats that were shortened.</returns>
    private static int LogAndExpand(string[][] threads)
    {
        var options = new RecordOptions { Pretty = true, FoldRepeatedExceptions = true, Width = 200, Target = OutputTarget.ForWriter() };
        using var writer = new StringWriter();
        Parallel.For(0, threads.Length, thread =>
        {
            for (int index = 0; index < threads[thread].Length; index++)
            {
                Log(options, $"{thread} {index}", threads[thread][index], writer);
            }
        });

        List<List<string>> above = [];
        foreach (string record in Regex.Split(writer.ToString(), @"(?m)^(?=\S)")[1..])
        {
            string[] rows = RowsOf(record);
            int[] position = [.. rows[0].Split(' ')[^2..].Select(int.Parse)];
            using var alone = new StringWriter();
            Log(options with { FoldRepeatedExceptions = false }, "", threads[position[0]][position[1]], alone);

            above.Add(Expand(rows[1..], above));
            Assert.Equal(HeadersAndOwnFrames(Expand(RowsOf(alone.ToString())[1..], [])), HeadersAndOwnFrames(above[^1]));
        }

        return Regex.Count(writer.ToString(), Regex.Escape(AsAbove));
    }

    private static void Log(RecordOptions options, string message, string exception, TextWriter writer)
    {
        using var record = RecordBuilder.Rent(options);
        record.TryStartPretty(default, RecordLevel.Error, category: null);
        record.AppendRows(message, 0);
        record.AppendRows(exception, 0);
        record.WriteTo(writer, syncRoot: writer);
    }

    private static string[] RowsOf(string record) => [.. TextAssert.SplitRows(record).Select(row => row.Trim())];

    private static List<string> Expand(string[] rows, List<List<string>> above)
    {
        List<string> expanded = [];
        foreach (string row in rows)
        {
            if (row.StartsWith(AsAbove, StringComparison.Ordinal))
            {
                List<string> nearest = above.Last(earlier => earlier.Exists(line => IsHeader(line) && Shortened(line) == Shortened(rows[0])));
                Assert.Equal(expanded, nearest.Where(IsHeader));
                expanded.AddRange(UpToName(nearest.FindAll(line => !IsHeader(line)), row[AsAbove.Length..]));
            }
            else if (Regex.Match(row, @"^\.\.\. (?:last (\d+) frames )?repeated (\d+) more") is { Success: true } cycle)
            {
                List<string> repeated = expanded[^(cycle.Groups[1].Success ? NumberIn(cycle.Groups[1]) : 1)..];
                expanded.AddRange(Enumerable.Repeat(repeated, NumberIn(cycle.Groups[2])).SelectMany(frames => frames));
            }
            else if (Regex.Match(row, @"^\.\.\. (\d+) frames") is { Success: true } group)
            {
                expanded.AddRange(Enumerable.Repeat("a folded frame", NumberIn(group.Groups[1])));
            }
            else
            {
                expanded.Add(row);
            }
        }

        return expanded;
    }

    private static int NumberIn(Group group) => int.Parse(group.Value, CultureInfo.InvariantCulture);

    private static List<string> UpToName(List<string> frames, string ending)
    {
        if (ending == "")
        {
            return frames;
        }

        // A folded frame may be named only where none of the program's frames could be taken for a common one.
        string name = ending[UpTo.Length..];
        List<string> named = frames.FindAll(frame => frame.Split(' ') is ["at", string method, ..] && method == name);
        if (named is [] && !frames.Exists(IsOwnFrame))
        {
            return [.. frames[..(frames.FindLastIndex(frame => frame != EndOfInner) + 1)], $"at {name}"];
        }

        // If a name occurs twice, the reader must arrive at the same frames of the program with either.
        Assert.NotEmpty(named);
        int first = frames.IndexOf(named[0]);
        Assert.DoesNotContain(frames[(first + 1)..(frames.LastIndexOf(named[^1]) + 1)], IsOwnFrame);
        return frames[..(first + 1)];
    }

    // Each frame is listed with the number of markers before it, which says what exception it belongs to.
    private static List<string> HeadersAndOwnFrames(List<string> rows) =>
    [
        .. rows.Select((row, index) => $"{rows.Take(index).Count(before => before == EndOfInner)} {row}")
            .Where(row => IsHeader(row) || IsOwnFrame(row)),
    ];

    private static bool IsOwnFrame(string row) => row.Contains(".cs:", StringComparison.Ordinal);

    private static bool IsHeader(string row) => row.Contains("Exception: ", StringComparison.Ordinal);

    private static string Shortened(string header) => Regex.Replace(header, @"^(---> )?(System\.)?", "");
}
