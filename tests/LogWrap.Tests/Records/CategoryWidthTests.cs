using LogWrap.Records;

namespace LogWrap.Tests.Records;

public class CategoryWidthTests
{
    [Theory]
    [InlineData('\t', 10)]
    [InlineData('\t', 40)]
    [InlineData('\n', 40)]
    public void A_tab_or_a_newline_in_a_wide_header_counts_as_a_space(char separator, int count)
    {
        static string Show(string category) => Compose.Pretty(category, "one\ntwo", new RecordOptions { Width = 160 });

        TextAssert.Same(Show($"a{new string(' ', count)}b"), Show($"a{new string(separator, count)}b"));
    }
}
