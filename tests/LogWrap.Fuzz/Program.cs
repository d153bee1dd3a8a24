// With no arguments this runs under afl-fuzz; see scripts/fuzz.sh. Given files, it replays them.
using LogWrap.Fuzz;
using SharpFuzz;

if (args.Length == 0)
{
    Fuzzer.OutOfProcess.Run(stream =>
    {
        using var bytes = new MemoryStream();
        stream.CopyTo(bytes);
        FuzzInput.Decode(bytes.ToArray()).Check();
    });
}

foreach (string file in args)
{
    var input = FuzzInput.Decode(File.ReadAllBytes(file));
    Console.WriteLine($"{file}: width {input.Width}, {input.Options}\n{TextAssert.Show(input.Text)}");
    input.Check();
}
