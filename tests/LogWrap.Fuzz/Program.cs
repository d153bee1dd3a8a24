// With no arguments this runs under afl-fuzz; see scripts/fuzz.sh. Given files, it replays them.
using LogWrap.Fuzz;
using LogWrap.Tool.Tests;
using SharpFuzz;

if (args.Length == 0)
{
    Fuzzer.OutOfProcess.Run(stream =>
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        Check(bytes.ToArray());
    });
}

foreach (string file in args)
{
    byte[] bytes = File.ReadAllBytes(file);
    var input = FuzzInput.Decode(bytes);
    Console.WriteLine($"{file}: width {input.Width}, {input.Options}\n{TextAssert.Show(input.Text)}");
    Check(bytes);
}

// An input that starts with an L is a log for the tool, after one byte for the width.
static void Check(byte[] bytes)
{
    if (bytes is [(byte)'L', byte width, .. byte[] log])
    {
        ReaderInvariants.AnyBytesStayText(log, 1 + width);
        ReaderInvariants.EveryOutputHoldsAnyBytes(log, 1 + width);
    }
    else
    {
        FuzzInput.Decode(bytes).Check();
    }
}
