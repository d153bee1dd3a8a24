using System.Text;
using LogWrap.Templates;
using LogWrap.Terminals;

namespace LogWrap.Tool.Printing;

/// <summary>What the flags ask for.</summary>
internal sealed record Settings
{
    public const string StandardInput = "-";

    public string[] Files { get; init; } = [StandardInput];

    public int? Width { get; init; }

    public RecordLevel? Level { get; init; }

    public RecordTemplate? Template { get; init; }

    public bool ShowsProperties { get; init; }

    public bool IsFull { get; init; }

    /// <summary>Those whose frames are folded besides the default ones.</summary>
    public string[] FoldedNamespaces { get; init; } = [];

    public ColorMode Color { get; init; }

    public Encoding? Encoding { get; init; }
}
