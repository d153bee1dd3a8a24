using LogWrap.Extensions.Logging.Formatting;

namespace LogWrap.Extensions.Logging.Tests;

/// <summary>A warm-up that throws would only make start-up slower, so no other test would notice it.</summary>
public class WarmUpTests
{
    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_warm_up_wraps_its_sample(bool isPretty)
    {
        using var writer = new StringWriter();
        (isPretty ? WarmUps.Pretty : WarmUps.Stock).Run(writer);

        // The long name is cut after one of its dots, and the message goes on to its end.
        Assert.Matches(@"(?s)Now calling.*\w\.\r?\n +\w.*5 ms", Sgr.Strip(writer.ToString()));
    }
}
