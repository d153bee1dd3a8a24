using CsCheck;
using LogWrap.Records;

namespace LogWrap.Tests.Records;

/// <summary>What tells a Pretty record's owner: the trace tag, and the values after the message.</summary>
public class TagAndValueTests
{
    private const string TraceId = "4bf92f3577b34da6a3ce929d0e0e4736";

    private static readonly RecordOptions Options = new() { Pretty = true, LongWords = LongWords.CutAtPunctuation };

    [Theory]
    [InlineData(39, TraceId, "info Ledger: m")]
    [InlineData(40, TraceId, "info #4736 Ledger: m")]
    [InlineData(80, "1-5759E988-BD862E3FE1BE46A9942790AB", "14:35:46 info #90ab Ledger: m")]
    [InlineData(140, TraceId, "14:35:46 info #4736 Ledger                   m")]
    [InlineData(140, null, "14:35:46 info       Ledger                   m")]
    [InlineData(40, "00000000000000000000000000000000", "info Ledger: m")]
    [InlineData(40, "0HN4LK9:00000001", "info Ledger: m")]
    [InlineData(40, "\e[31m4736", "info Ledger: m")]
    public void The_tag_is_the_last_four_digits_of_a_real_id(int width, string? traceId, string row) =>
        TextAssert.Rows(row, Compose.Record(Options with { Width = width }, record => Append(record, traceId, "m")));

    [Fact]
    public void A_tags_colour_follows_its_id_and_is_never_that_of_a_status()
    {
        string StyleOf(int id) => Sgr.Cells(Compose.Record(Options with { Width = 40, Color = true }, record => Append(record, $"{id:x32}", "m")))
            .First(cell => cell.Char == '#').Style.Replace("\e[32m\e[39m", "", StringComparison.Ordinal);

        string[] styles = [.. Enumerable.Range(1, 100).Select(StyleOf).Distinct()];

        Assert.Equal(6, styles.Length);
        Assert.All(styles, style => Assert.DoesNotMatch(@"\[3[123]m", style));
    }

    [Theory]
    [InlineData(3, "14:35:46.120 info Ledger: m")]
    [InlineData(7, "14:35:46.1200000 info Ledger: m")]
    public void The_time_can_have_a_fraction(int digits, string row) =>
        TextAssert.Rows(row, Compose.Record(Options with { Width = 60, TimeFractionDigits = digits }, record => Append(record, null, "m")));

    [Theory]
    [InlineData("Reserving", "info Ledger: Reserving A=c-1 B=c-1")]
    [InlineData("", "info Ledger: A=c-1 B=c-1")]
    [InlineData("Ran\nSELECT 1", "info Ledger: Ran\n  SELECT 1\n  A=c-1 B=c-1")]
    [InlineData("Now listening on: http://a:1", "info Ledger:\n  Now listening on: http://a:1\n  A=c-1 B=c-1")]
    public void Values_follow_the_message(string message, string rows) =>
        TextAssert.Rows(rows, Compose.Record(Options with { Width = 50 }, record => Append(record, null, message, ("A", "c-1"), ("B", "c-1"))));

    [Fact]
    public void A_values_name_is_dim() => Assert.Contains(
        "m \e[2mCustomer=\e[22mc-1",
        Compose.Record(Options with { Width = 50, Color = true }, record => Append(record, null, "m", ("Customer", "c-1"))),
        StringComparison.Ordinal);

    [Fact]
    public void A_pane_shows_the_tag_and_the_time_when_it_has_room()
    {
        var pane = new LogPane();
        using (var record = RecordBuilder.Rent(Options with { Color = true }))
        {
            Append(record, TraceId, "m", ("A", "1"));
            pane.Add(record, RecordLevel.Information);
        }

        using var writer = new StringWriter();
        Array.ForEach([39, 40, 60], width => pane.Write(writer, width, 1));

        TextAssert.Rows("info Ledger: m A=1\ninfo #4736 Ledger: m A=1\n14:35:46 info #4736 Ledger: m A=1", Sgr.Strip(writer.ToString()));
    }

    [Fact]
    public void Any_id_name_and_value_stay_text_and_a_pane_knows_its_height() =>
        Gen.Select(Gen.OneOf(Texts.Any, Gen.Const(TraceId), Gen.Const(TraceId)), Texts.Any, Texts.Any, Texts.Any, Gen.Int[1, 160]).Check(input =>
        {
            (string traceId, string message, string name, string value, int width) = input;
            string Write(bool color) => Compose.Record(Options with { Width = width, Color = color }, record => Append(record, traceId, message, (name, value)));
            var pane = new LogPane();
            using (var record = RecordBuilder.Rent(Options with { Color = true }))
            {
                Append(record, traceId, message, (name, value));
                pane.Add(record, RecordLevel.Information);
            }

            List<int> widths = [];
            pane.VisitRows(width, 1_000_000, (row, list) => list.Add(TextWrap.CellWidth(row.Text)), widths, color: true);

            RecordAssert.IsSafe(Write(color: false), null, allowColors: false);
            TextAssert.Same(Write(color: false), Sgr.Strip(Write(color: true)));
            Assert.Equal(widths.Count, pane.Height(width));
            Assert.InRange(widths.Max(), 1, width);
        });

    private static void Append(RecordBuilder record, string? traceId, string message, params (string Name, string Value)[] values)
    {
        record.TryStartPretty(new DateTimeOffset(2026, 12, 21, 14, 35, 46, 120, TimeSpan.Zero), RecordLevel.Information, "Ledger");
        record.TryAddTraceTag(traceId);
        record.AppendText(message);
        foreach ((string name, string value) in values)
        {
            record.StartValue(name);
            record.AppendText(value);
        }

        record.AppendLine();
    }
}
