using LogWrap;
using Serilog.Core;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Layouts;

namespace Serilog.Sinks.WrappedConsole;

/// <summary>The options of the sinks. They are read, and checked, when the sink is added.</summary>
public sealed partial class WrappedConsoleSinkOptions
{
    internal const int DefaultHangingIndent = 2;

    /// <summary>Creates the default options.</summary>
    public WrappedConsoleSinkOptions()
    {
    }

    /// <summary>Whether wrapped events get a short header, folded stack traces and highlighting.</summary>
    /// <remarks>Pretty is off where output is redirected, unless <see cref="Wrap"/> or a width asks for it.</remarks>
    public bool Pretty { get; set; }

    /// <summary>The options that adjust the Pretty layout.</summary>
    public PrettyOptions PrettyOptions
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    } = new();

    /// <summary>The maximum width of a row. Null uses the terminal's, and leaves redirected output unwrapped.</summary>
    public int? Width { get; set; }

    /// <summary>When to wrap. The <c>LOGWRAP_WIDTH</c> environment variable overrides this and the width.</summary>
    public WrapMode Wrap { get; set; }

    /// <summary>The minimum level of the events that are written, unless there is a level switch.</summary>
    public LogEventLevel RestrictedToMinimumLevel { get; set; } = LevelAlias.Minimum;

    /// <summary>A switch that changes the minimum level while the program runs.</summary>
    public LoggingLevelSwitch? LevelSwitch { get; set; }

    /// <summary>The layout of an event.</summary>
    /// <remarks>Pretty shows only the values that it names, as it does for <see cref="PrettyOptions.Show"/>.</remarks>
    public string OutputTemplate { get; set; } = OutputTemplateLayout.DefaultTemplate;

    /// <summary>Formats values and timestamps. Null selects the invariant culture.</summary>
    public IFormatProvider? FormatProvider { get; set; }

    /// <summary>Formats each event, in place of <see cref="OutputTemplate"/>.</summary>
    public ITextFormatter? Formatter { get; set; }

    /// <summary>The indent of every row of a <see cref="Formatter"/>'s event but the first. The default is 2.</summary>
    public int HangingIndent { get; set; } = DefaultHangingIndent;

    /// <summary>The colours. With Pretty, <see cref="PrettyOptions.Colors"/> overrides them.</summary>
    public ConsoleTheme? Theme { get; set; }

    /// <summary>Whether redirected output is coloured too.</summary>
    public bool ApplyThemeToRedirectedOutput { get; set; }

    /// <summary>Whether colour sequences in logged text are kept. Other control characters are still escaped.</summary>
    public bool AllowMessageColors { get; set; }

    /// <summary>What happens to a word that is wider than a row.</summary>
    public LongWords LongWords { get; set; } = LongWords.CutAtPunctuation;

    /// <summary>Whether stack traces are shortened when an event is wrapped.</summary>
    /// <remarks>Pretty overrides this option. Use <see cref="PrettyOptions.FullStackTraces"/> there.</remarks>
    public bool FoldExceptions { get; set; }

    /// <summary>The namespaces whose stack frames are folded. Null selects .NET and common libraries.</summary>
    /// <remarks>To add to the default list, use <see cref="PrettyOptions.Libraries"/>.</remarks>
    public IList<string>? FoldedNamespaces { get; set; }

    /// <summary>Whether a value that is too wide for a row is shown one member per row.</summary>
    /// <remarks>Pretty overrides this option. Use <see cref="PrettyOptions.InlineValues"/> there.</remarks>
    public bool ExpandValues { get; set; }

    /// <summary>Events at this level or higher go to standard error.</summary>
    public LogEventLevel? StandardErrorFromLevel { get; set; }

    /// <summary>The object that is locked while writing. With null, all wrapped sinks share a lock.</summary>
    public object? SyncRoot { get; set; }

    /// <summary>A writer that replaces the console. It is treated as redirected, and is never disposed of.</summary>
    public TextWriter? Output { get; set; }

    /// <summary>
    /// Receives each event in place of the console, without its last line end. Unless a width is set, no line is
    /// broken, and Pretty still applies. Use this for a test's output.
    /// </summary>
    public Action<string>? WriteLine { get; set; }

    /// <summary>Whether a background thread writes events to the console in batches.</summary>
    public bool BatchWrites { get; set; }
}
