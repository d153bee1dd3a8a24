using LogWrap;
using Spectre.Console;
using Spectre.Console.Rendering;

namespace Dashboard;

/// <summary>Hosts a <see cref="LogPane"/> in whatever space a Spectre.Console layout gives it.</summary>
internal sealed class PaneView(LogPane pane) : Renderable
{
    public int ScrollBack { get; set; }

    public int Height { get; private set; }

    protected override IEnumerable<Segment> Render(RenderOptions options, int maxWidth)
    {
        Height = Math.Max(0, options.Height ?? options.ConsoleSize.Height);
        var rows = new Segment?[Height];
        ScrollBack = pane.VisitRows(
            Math.Max(1, maxWidth), Height, static (row, rows) => rows[row.Index] = new Segment(row.Text.ToString(), StyleOf(row.Level)), rows, ScrollBack);
        return rows.SelectMany(row => new[] { row ?? Segment.Padding(1), Segment.LineBreak });
    }

    private static Style StyleOf(RecordLevel level) => level switch
    {
        >= RecordLevel.Error => new Style(Color.Red),
        RecordLevel.Warning => new Style(Color.Yellow),
        _ => Style.Plain,
    };
}
