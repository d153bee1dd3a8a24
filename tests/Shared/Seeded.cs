using CsCheck;

namespace LogWrap.Testing;

internal static class Seeded
{
    // Above 100 for a deeper search, and below for mutation testing.
    private static readonly int Percent = int.TryParse(Environment.GetEnvironmentVariable("LOGWRAP_CASES_PERCENT"), out int percent) ? percent : 100;

    /// <summary>Scales a count that grows with the number of cases.</summary>
    public static long Scaled(int count) => (long)count * Percent / 100;

    /// <summary>Checks the same cases on every run; CsCheck's own seed fixes only the first. A failure is then shrunk.</summary>
    public static void Check<T>(this Gen<T> generator, Action<T> assert, int cases = 3000)
    {
        var random = new PCG(stream: 1, seed: 20261220);
        for (int i = 0; i < Scaled(cases); i++)
        {
            string seed = random.ToString();
            T value = generator.Generate(random, null, out _);
            try
            {
                assert(value);
            }
            catch (Exception)
            {
                generator.Sample(assert, seed: seed, iter: Percent < 100 ? 1 : 10_000, threads: 1, print: failed => TextAssert.Show($"{failed}"));
                throw;
            }
        }
    }
}
