using Spectre.Console;
using Spectre.Console.Rendering;

namespace Dashboard;

internal sealed class ProgressView(int total) : Renderable
{
    public int Done { get; set; }

    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth)
    {
        int filled = maxWidth * Done / total;
        return
        [
            new Segment(new string('━', filled), new Style(Color.Green)), new Segment(new string('─', maxWidth - filled), new Style(Color.Grey)), Segment.LineBreak,
            new Segment($"{Done} of {total}"), Segment.LineBreak,
            new Segment("↑ ↓ PgUp PgDn End: scroll"), Segment.LineBreak,
            new Segment("q: quit"),
        ];
    }
}
