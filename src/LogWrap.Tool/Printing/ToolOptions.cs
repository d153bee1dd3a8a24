using System.Text;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Printing;

/// <summary>What the flags ask for.</summary>
internal sealed record ToolOptions
{
    public string[] Files { get; init; } = [InputFiles.StandardInput];

    /// <summary>The label of each file, or none if the entries are not labelled.</summary>
    public string[] Labels => Merges || (Follows && Files.Length > 1) ? InputFiles.LabelsOf(Files) : [];

    public bool Merges { get; init; }

    public bool Follows { get; init; }

    public int? Width { get; init; }

    public EntryFilter Filter { get; init; } = new();

    public RecordTemplate? Template { get; init; }

    public bool ShowsProperties { get; init; }

    public bool IsFull { get; init; }

    /// <summary>Those whose frames are folded besides the default ones.</summary>
    public string[] FoldedNamespaces { get; init; } = [];

    public ColorMode Color { get; init; }

    public Encoding? Encoding { get; init; }
}
