namespace LogWrap.Terminals;

/// <summary>
/// Describes what an output stream is attached to, which decides a record's width, colour and links. Create an instance
/// once, at set-up: it reads the environment variables then, and tracks the terminal's size afterwards.
/// </summary>
public sealed class OutputTarget
{
    /// <summary>The width of soft output, which is transformed as wrapped output is, but has no row broken.</summary>
    internal const int SoftWidth = int.MaxValue;

    private readonly TerminalSizeSource? _terminal;
    private readonly Func<TerminalSizeSource?> _processTerminal;
    private readonly TerminalEnvironment _environment;

    internal OutputTarget(
        TerminalSizeSource? terminal, TerminalEnvironment environment, Func<TerminalSizeSource?> processTerminal)
    {
        _terminal = terminal;
        _processTerminal = processTerminal;
        _environment = environment;
    }

    /// <summary>The standard stream described, or null for a writer that is not the console.</summary>
    internal StandardStream? Stream { get; init; }

    /// <summary>The exceptions that the reader of this target has lately been shown.</summary>
    internal ExceptionHistory Exceptions { get; init; } = new(TimeProvider.System);

    private bool IsSoftByDefault { get; init; }

    internal bool SupportsEscapeSequences => _terminal is not null && !_environment.IsDumb;

    internal bool SupportsLinks => SupportsEscapeSequences && _environment.SupportsLinks;

    internal bool IsRedirected => _terminal is null;

    internal bool HasWidthVariable => _environment.WidthVariable.IsSet;

    internal TerminalSize Size => _terminal?.Size ?? default;

    /// <summary>Describes the process's standard output.</summary>
    public static OutputTarget ForStandardOutput() => ForConsole(StandardStream.Output, ExceptionHistory.OfConsole);

    /// <summary>Describes the process's standard error.</summary>
    public static OutputTarget ForStandardError() => ForConsole(StandardStream.Error, ExceptionHistory.OfConsole);

    /// <summary>Describes a writer other than the console. Only the <c>NO_COLOR</c> variable applies to it.</summary>
    public static OutputTarget ForWriter()
    {
        var environment = TerminalEnvironment.Read(Environment.GetEnvironmentVariable);
        return new OutputTarget(null, new TerminalEnvironment { NoColor = environment.NoColor }, ProcessTerminal.Get);
    }

    /// <summary>Describes a writer whose text a person reads, such as a test's output.</summary>
    internal static OutputTarget ForSoftWriter() =>
        new(null, ForWriter()._environment, ProcessTerminal.Get) { IsSoftByDefault = true };

    /// <summary>Returns whether records for this target are coloured.</summary>
    /// <param name="mode">The colour mode that the program requested.</param>
    public bool UsesColor(ColorMode mode)
    {
        if (mode is ColorMode.Always or ColorMode.Never)
        {
            return mode == ColorMode.Always;
        }

        bool isForced = _environment.ForceColor || (IsRedirected && _environment.ColorWhenRedirected);
        bool isWanted = IsRedirected ? mode == ColorMode.EvenIfRedirected : !_environment.IsDumb;
        return isForced || (isWanted && !_environment.NoColor);
    }

    /// <summary>Returns the width to wrap a record to now, or null for no wrapping.</summary>
    internal int? Width(int? requested, WrapMode mode = WrapMode.Auto, SoftOutput soft = SoftOutput.OnRequest)
    {
        WidthVariable variable = _environment.WidthVariable;
        if (variable.IsSoft ? soft != SoftOutput.Never : variable.IsSet)
        {
            return variable.Width;
        }

        if (mode == WrapMode.Never)
        {
            return null;
        }

        if (Terminal(mode)?.Size is { IsKnown: true } size)
        {
            return Math.Min(size.TextWidth, requested ?? int.MaxValue);
        }

        bool isRequested = (mode == WrapMode.Soft || IsSoftByDefault) && soft != SoftOutput.Never;
        bool isInIde = soft == SoftOutput.OnRequestOrInIde && IsRedirected && _environment.HadDebuggerAtSetUp;
        return requested ?? _environment.Columns ?? (isRequested || isInIde ? SoftWidth : null);
    }

    /// <summary>Returns the width, plus the column left free if the width is the terminal's text width.</summary>
    internal int ColumnsForWidth(int width, WrapMode mode) =>
        Terminal(mode)?.Size is { IsKnown: true } size && size.TextWidth == width ? size.Columns : width;

    /// <summary>Returns whether the output is assumed to end up on a terminal, even if it is redirected.</summary>
    internal bool ReachesTerminal(WrapMode mode) => Terminal(mode) is not null;

    internal static OutputTarget ForConsole(
        StandardStream stream, ExceptionHistory exceptions, bool usesWidthVariable = true)
    {
        var environment = TerminalEnvironment.Read(Environment.GetEnvironmentVariable);
        environment = usesWidthVariable ? environment : environment with { WidthVariable = default };
        environment = environment with { HadDebuggerAtSetUp = TerminalEnvironment.IsDebuggerAttached() };
        environment.WidthVariable.WarnIfInvalid();
        TerminalSizeSource? terminal = null;
        if (TerminalSizeSource.HasConsole && !IsStreamRedirected(stream))
        {
            bool isLegacyConsole = OperatingSystem.IsWindows() && !WindowsConsole.EnableEscapeSequences((int)stream);
            environment = environment with { IsDumb = environment.IsDumb || isLegacyConsole };
            terminal = TerminalSizeSource.For((int)stream);
        }

        return new(terminal, environment, ProcessTerminal.Get) { Stream = stream, Exceptions = exceptions };
    }

    private static bool IsStreamRedirected(StandardStream stream) =>
        stream == StandardStream.Error ? Console.IsErrorRedirected : Console.IsOutputRedirected;

    // dotnet watch reads a program's output through a pipe, and copies it to the terminal.
    private TerminalSizeSource? Terminal(WrapMode mode) =>
        _terminal
        ?? (mode is WrapMode.Always or WrapMode.Soft || _environment.IsUnderDotnetWatch ? _processTerminal() : null);
}
