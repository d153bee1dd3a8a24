using System.Text;
using LogWrap.Reading;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Printing;

internal enum OutputFormat
{
    Pretty,
    Raw,
    Clef,
}

/// <summary>The options given on the command line.</summary>
internal sealed record ToolOptions
{
    public string[] Files { get; init; } = [InputFiles.StandardInput];

    /// <summary>The label of each file, or an empty array if entries are not labelled with their files.</summary>
    public string[] Labels =>
        Merges || (Follows && (Files.Length > 1 || FilePatterns.Length > 0)) ? InputFiles.LabelsOf(Files) : [];

    /// <summary>The arguments that had wildcards, which --follow expands again from time to time.</summary>
    public string[] FilePatterns { get; init; } = [];

    /// <summary>The number of records to show from the end, or null for all.</summary>
    public int? Tail { get; init; }

    /// <summary>The number of records to show before and after each one that the filter keeps.</summary>
    public int Context { get; init; }

    /// <summary>Whether to describe the layouts of the files, instead of showing them.</summary>
    public bool Explains { get; init; }

    public OutputFormat Output { get; init; }

    public bool Summarizes { get; init; }

    /// <summary>The names of the values that a summary groups by. With none, it groups by message.</summary>
    public string[] GroupingValues { get; init; } = [];

    /// <summary>Whether every record of a request is shown if one of its records passes the filter.</summary>
    public bool ShowsWholeRequests { get; init; }

    /// <summary>The zone of the times that have none, or null for the local zone.</summary>
    public TimeZoneInfo? InputZone { get; init; }

    public bool UsesPager { get; init; }

    /// <summary>The day that needs no date row before the first record. With null, no first record gets one.</summary>
    public DateTime? Today { get; init; }

    public bool Merges { get; init; }

    public bool Follows { get; init; }

    public int? Width { get; init; }

    public EntryFilter Filter { get; init; } = new();

    public RecordTemplate? Template { get; init; }

    public bool ShowsProperties { get; init; }

    /// <summary>The names of the values that follow each message.</summary>
    public string[] ShownValues { get; init; } = [];

    /// <summary>The names of the values that a list of all values leaves out.</summary>
    public string[] HiddenValues { get; init; } = [];

    /// <summary>The format of the time in a header: null for the default, and empty to hide the time.</summary>
    public string? TimeFormat { get; init; }

    public CategoryStyle Category { get; init; }

    public int? MaxMessageRows { get; init; }

    /// <summary>Whether --full was given, which turns off the folding of stack traces and of repeats.</summary>
    public bool ShowsAllFrames { get; init; }

    /// <summary>The namespaces whose stack frames are folded in addition to the default namespaces.</summary>
    public string[] FoldedNamespaces { get; init; } = [];

    public string[] Libraries => [.. KnownLibraries.Namespaces, .. FoldedNamespaces];

    /// <summary>The formats given with --pattern.</summary>
    public LinePattern[] Patterns { get; init; } = [];

    public ColorMode Color { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>Whether any --level comes from the saved flags, which are meant for many logs.</summary>
    public bool HasSavedLevels { get; init; }

    /// <summary>Whether any --show comes from the saved flags.</summary>
    public bool HasSavedShownValues { get; init; }
}
