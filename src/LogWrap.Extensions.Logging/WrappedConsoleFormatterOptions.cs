using LogWrap;
using LogWrap.Reading;
using LogWrap.Records;
using Microsoft.Extensions.Logging.Console;

namespace Microsoft.Extensions.Logging;

/// <summary>
/// Settings of the <c>wrapped</c> console formatter, bound from <c>Logging:Console:FormatterOptions</c>.
/// </summary>
public sealed class WrappedConsoleFormatterOptions : SimpleConsoleFormatterOptions
{
    /// <summary>
    /// Whether wrapped records get a short header and one gutter, with exceptions folded, values expanded and
    /// highlighting. It then overrides <see cref="Template"/>, <see cref="Compact"/> and
    /// <see cref="SimpleConsoleFormatterOptions.SingleLine"/>. Output that is not wrapped stays as it is.
    /// </summary>
    public bool Pretty { get; set; }

    /// <summary>The most cells in a row. Null follows the terminal, and leaves redirected output unwrapped.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is below 1.</exception>
    public int? Width
    {
        get;
        set => field = new RecordOptions { Width = value }.Width;
    }

    /// <summary>When records are wrapped. The variable <c>LOGWRAP_WIDTH</c> overrides this and the width.</summary>
    public WrapMode Wrap { get; set; }

    /// <summary>
    /// Whether the message starts beside the header and hangs under itself.
    /// <see cref="SimpleConsoleFormatterOptions.SingleLine"/> overrides it.
    /// </summary>
    public bool Compact { get; set; }

    /// <summary>Whether only the last part of the category is shown.</summary>
    public bool ShortenCategory { get; set; }

    /// <summary>What happens to a word that is wider than a row.</summary>
    public LongWords LongWords { get; set; } = LongWords.CutAtPunctuation;

    /// <summary>
    /// Whether colour sequences in logged text are let through. Every other control is still escaped.
    /// </summary>
    public bool AllowMessageColors { get; set; }

    /// <summary>Whether stack traces are shortened while wrapping, with a count of the frames left out.</summary>
    public bool FoldExceptions { get; set; }

    /// <summary>The namespaces whose frames are folded; at first those of .NET and of common libraries.</summary>
    /// <exception cref="ArgumentNullException">The value is null.</exception>
    public IList<string> FoldedNamespaces
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(FoldedNamespaces));
    } = [.. KnownLibraries.Namespaces];

    /// <summary>Whether a value in braces or brackets that does not fit a row gets a row for each member.</summary>
    public bool ExpandValues { get; set; }

    /// <summary>
    /// The layout of a record, such as <c>{Level} {Category,-12:short} {Message}</c>. It overrides
    /// <see cref="Compact"/> and <see cref="SimpleConsoleFormatterOptions.SingleLine"/>.
    /// </summary>
    public string? Template { get; set; }

    /// <summary>
    /// Whether records are written many at a time, from a thread of LogWrap's, and all delivered at exit. That bypasses
    /// the provider's queue and <see cref="System.Console.SetOut"/>.
    /// </summary>
    public bool BatchWrites { get; set; }
}
