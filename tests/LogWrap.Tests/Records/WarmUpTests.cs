using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>A warm-up that throws would only make start-up slower, so no other test would notice it.</summary>
public class WarmUpTests
{
    [Fact]
    public void The_sample_failure_has_its_SQL_highlighted_and_its_frames_folded()
    {
        using var writer = new StringWriter();
        WarmUp.Failure.Run(writer);

        Assert.Matches(@"(?s)\e\[35mSELECT.*2 frames in System\.IO", writer.ToString());
    }
}
