using LogWrap;
using LogWrap.Reading;
using LogWrap.Records;
using Microsoft.Extensions.Logging.Console;

namespace Microsoft.Extensions.Logging;

/// <summary>Options of the <c>wrapped</c> formatter, bound from <c>Logging:Console:FormatterOptions</c>.</summary>
public sealed class WrappedConsoleFormatterOptions : SimpleConsoleFormatterOptions
{
    /// <summary>
    /// Whether wrapped records use the Pretty layout: a short header, a common indent, folded exceptions, expanded
    /// values and highlighting. This overrides <see cref="Template"/>, <see cref="Compact"/> and
    /// <see cref="SimpleConsoleFormatterOptions.SingleLine"/>.
    /// </summary>
    /// <remarks>
    /// Pretty is off where output is redirected, as in a container, an IDE's output window or CI. To turn it on there,
    /// set <see cref="Wrap"/> to <see cref="WrapMode.Soft"/>, give a <see cref="Width"/>, or set the environment
    /// variable <c>LOGWRAP_WIDTH=soft</c>. A debugger turns it on too, if <see cref="Wrap"/> has its default.
    /// </remarks>
    public bool Pretty { get; set; }

    /// <summary>The options that adjust the Pretty layout.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public PrettyOptions PrettyOptions
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(PrettyOptions));
    } = new();

    /// <summary>
    /// The maximum width of a row, in terminal cells. Null uses the terminal's width, and leaves redirected output
    /// unwrapped.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int? Width
    {
        get;
        set => field = new RecordOptions { Width = value }.Width;
    }

    /// <summary>When to wrap. The <c>LOGWRAP_WIDTH</c> environment variable overrides this and the width.</summary>
    public WrapMode Wrap { get; set; }

    /// <summary>
    /// Whether the message starts on the header's row, with its later rows lined up under its start.
    /// <see cref="SimpleConsoleFormatterOptions.SingleLine"/> overrides this option.
    /// </summary>
    public bool Compact { get; set; }

    /// <summary>Whether only the part of the category after its last dot is shown.</summary>
    /// <remarks>Pretty overrides this option. Use <see cref="PrettyOptions.Category"/> there.</remarks>
    public bool ShortenCategory { get; set; }

    /// <summary>What happens to a word that is wider than a row.</summary>
    public LongWords LongWords { get; set; } = LongWords.CutAtPunctuation;

    /// <summary>Whether colour sequences in logged text are kept. Other control characters are still escaped.</summary>
    public bool AllowMessageColors { get; set; }

    /// <summary>Whether stack traces in wrapped records are shortened, with a count of the omitted frames.</summary>
    /// <remarks>Pretty overrides this option. Use <see cref="PrettyOptions.FullStackTraces"/> there.</remarks>
    public bool FoldExceptions { get; set; }

    /// <summary>The namespaces whose stack frames are folded. The default covers .NET and common libraries.</summary>
    /// <remarks>Configuration replaces this list. To add to it, use <see cref="PrettyOptions.Libraries"/>.</remarks>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public IList<string> FoldedNamespaces
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(FoldedNamespaces));
    } = [.. KnownLibraries.Namespaces];

    /// <summary>Whether a value in braces or brackets that is too wide for a row is shown one member per row.</summary>
    /// <remarks>Pretty overrides this option. Use <see cref="PrettyOptions.InlineValues"/> there.</remarks>
    public bool ExpandValues { get; set; }

    /// <summary>
    /// The layout of a record, such as <c>{Level} {Category,-12:short} {Message}</c>. It overrides
    /// <see cref="Compact"/> and <see cref="SimpleConsoleFormatterOptions.SingleLine"/>.
    /// </summary>
    /// <remarks>Pretty shows only the values that it names, as it does for <see cref="PrettyOptions.Show"/>.</remarks>
    public string? Template { get; set; }

    /// <summary>
    /// Whether a background thread writes records in batches. A normal exit waits until all records are written.
    /// Batches bypass the console provider's queue and <see cref="System.Console.SetOut"/>.
    /// </summary>
    public bool BatchWrites { get; set; }
}
