using System.Diagnostics;
using System.Text.Json;
using BenchmarkDotNet.Attributes;
using LogWrap.Records;

namespace LogWrap.Benchmarks;

/// <summary>A real exception from inside the framework, to readable text. Ours includes its own <c>ToString</c>, and wrapping.</summary>
public class FoldBenchmarks
{
    public const int Count = 16;

    private static readonly RecordOptions Folding = new() { Width = Corpus.Width, LongWords = LongWords.CutAtPunctuation, FoldExceptions = true };

    private readonly Exception _error = Fail();

    [Benchmark(Baseline = true, OperationsPerInvoke = Count)]
    public void Demystifier()
    {
        for (int i = 0; i < Count; i++)
        {
            TextWriter.Null.Write(_error.ToStringDemystified());
        }
    }

    [Benchmark(OperationsPerInvoke = Count)]
    public void Folded()
    {
        for (int i = 0; i < Count; i++)
        {
            using var record = RecordBuilder.Rent(Folding);
            record.AppendRows(UserText.Of(_error), indent: 6);
            record.WriteTo(TextWriter.Null);
        }
    }

    private static JsonException Fail()
    {
        try
        {
            Task.Run(async () =>
            {
                await Task.Yield();
                return JsonSerializer.Deserialize<Dictionary<string, int[]>>("""{"counts": ["two"]}""");
            }).GetAwaiter().GetResult();
        }
        catch (JsonException error)
        {
            return error;
        }

        throw new UnreachableException();
    }
}
