using System.ComponentModel;
using LogWrap.Records;

namespace LogWrap;

/// <summary>Adjusts the Pretty layout. The values are read, and checked, when the logger is set up.</summary>
public sealed class PrettyOptions
{
    /// <summary>Creates the default options.</summary>
    public PrettyOptions()
    {
    }

    /// <summary>
    /// Serilog's configuration reader calls this constructor. That reader ignores a bad value for a property, but
    /// reports an exception from a constructor.
    /// </summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public PrettyOptions(
        string? showTime = null, string? showTraceTag = null, string? category = null, string? fullStackTraces = null,
        string? inlineValues = null, string? maxMessageRows = null, string[]? show = null, string[]? hide = null,
        string[]? libraries = null)
    {
        Read("PrettyOptions:", showTime, showTraceTag, category, fullStackTraces, inlineValues, maxMessageRows);
        (Show, Hide, Libraries) = ([.. show ?? []], [.. hide ?? []], [.. libraries ?? []]);
    }

    /// <summary>Whether the time is shown, at widths that have room for it. The default is true.</summary>
    public bool ShowTime { get; set; } = true;

    /// <summary>Whether the last digits of the trace id are shown as a tag. The default is true.</summary>
    public bool ShowTraceTag { get; set; } = true;

    /// <summary>How the category is shown.</summary>
    public CategoryStyle Category { get; set; }

    /// <summary>
    /// The values to show after the message, as if the template named them. <c>ThreadId</c> is the thread that logs,
    /// and <c>Properties</c> stands for all the values that the message does not show.
    /// </summary>
    public IList<string> Show { get; set; } = [];

    /// <summary>The values to leave out of <c>Properties</c>.</summary>
    public IList<string> Hide { get; set; } = [];

    /// <summary>The namespaces whose stack frames are folded, in addition to the default namespaces.</summary>
    public IList<string> Libraries { get; set; } = [];

    /// <summary>Whether every frame of a stack trace is shown, as it was logged.</summary>
    public bool FullStackTraces { get; set; }

    /// <summary>Whether JSON and lists of pairs are left as they were logged, and only wrapped.</summary>
    public bool InlineValues { get; set; }

    /// <summary>The number of rows after which a message below Warning is cut, or null for no limit.</summary>
    public int? MaxMessageRows { get; set; }

    /// <summary>
    /// The styles that replace the defaults, such as <c>category=bright-black; error=bold white on red</c>. The
    /// environment variable <c>LOGWRAP_COLORS</c> has the same form, and overrides this option.
    /// </summary>
    public string? Colors { get; set; }

    /// <summary>Sets the options that are not text, from configuration. Null keeps an option as it is.</summary>
    internal void Read(
        string keyPrefix, string? showTime, string? showTraceTag, string? category, string? fullStackTraces,
        string? inlineValues, string? maxMessageRows)
    {
        ShowTime = OptionText.ToBoolean(keyPrefix + nameof(ShowTime), showTime) ?? ShowTime;
        ShowTraceTag = OptionText.ToBoolean(keyPrefix + nameof(ShowTraceTag), showTraceTag) ?? ShowTraceTag;
        Category = OptionText.ToEnum<CategoryStyle>(keyPrefix + nameof(Category), category) ?? Category;
        FullStackTraces = OptionText.ToBoolean(keyPrefix + nameof(FullStackTraces), fullStackTraces) ?? FullStackTraces;
        InlineValues = OptionText.ToBoolean(keyPrefix + nameof(InlineValues), inlineValues) ?? InlineValues;
        MaxMessageRows = OptionText.ToPositive(keyPrefix + nameof(MaxMessageRows), maxMessageRows) ?? MaxMessageRows;
    }
}
