using System.CommandLine;
using System.CommandLine.Parsing;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using static LogWrap.Tool.Commands.Flags;

namespace LogWrap.Tool.Commands;

/// <summary>Checks the arguments and the saved flags, and turns them into <see cref="ToolOptions"/>.</summary>
internal static class CommandLineParser
{
    private const int UsageErrorExitCode = 2;

    private const string Description = """
        Shows .NET logs, as JSON or text, wrapped to the terminal's width and with stack traces folded. Examples:
          kubectl logs -f web | logwrap --level Microsoft=warning
          logwrap -f -n 20 app.log
          logwrap app.log --summary --level warning
          logwrap app.log --where 'Elapsed>1000' --whole-request
        The variable LOGWRAP_OPTIONS can hold default flags.
        """;

    /// <summary>Calls <paramref name="show"/> if the arguments are valid. Returns the exit code.</summary>
    public static int Run(string[] arguments, Func<ToolOptions, int> show)
    {
        // A RootCommand would be named after the assembly, and not "logwrap".
        var command = new Command("logwrap", Description) { Files };
        Array.ForEach([.. All, new System.CommandLine.Help.HelpOption(), new VersionOption()], command.Add);
        ParseResult given = Parse(command, arguments);
        command.SetAction(result => show(ToOptions(result, given)));

        ParseResult parsed = given;
        string? usageError = FirstUsageError(parsed);
        if (usageError is null && parsed.Action == command.Action)
        {
            bool hasNoInput = parsed.GetValue(Files) is null or [] && !Console.IsInputRedirected;
            parsed = hasNoInput ? command.Parse("--help") : WithSavedFlags(parsed, arguments, out usageError);
        }

        if (usageError is not null)
        {
            ErrorOutput.Write($"{usageError} See logwrap --help.");
            return UsageErrorExitCode;
        }

        return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    }

    private static ParseResult Parse(Command command, string[] arguments) =>
        command.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });

    private static ParseResult WithSavedFlags(ParseResult given, string[] arguments, out string? usageError)
    {
        usageError = null;
        if (Environment.GetEnvironmentVariable(SavedFlags.Variable) is not [_, ..] text)
        {
            return given;
        }

        Command command = given.CommandResult.Command;
        string[]? savedArguments = SavedFlags.Split(text);
        ParseResult saved = Parse(command, savedArguments ?? []);
        usageError = FirstUsageError(saved);
        if (usageError is null && (savedArguments is null || saved.Action != command.Action
            || saved.GetValue(Files) is [_, ..]))
        {
            usageError = $"It must hold only flags and their values, as in \"{SavedFlags.Example}\": '{text}'.";
        }

        ParseResult combined = usageError is null
            ? WithCommandLine(SavedFlags.NotOverridden(saved, given, WithCommandLine))
            : given;
        usageError ??= FirstUsageError(combined);
        usageError = usageError is null ? null : $"In {SavedFlags.Variable}: {usageError}";
        return combined;

        ParseResult WithCommandLine(string[] flags) => Parse(command, [.. flags, .. arguments]);
    }

    // System.CommandLine treats an unknown flag as a file name, so unknown flags have to be detected here.
    private static string? FirstUsageError(ParseResult parsed)
    {
        IEnumerable<Token> beforeDashes = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash);
        Token? unknown = parsed.GetResult(Files)?.Tokens.Intersect(beforeDashes)
            .FirstOrDefault(token => token.Value is ['-', _, ..]);
        return unknown is not null ? $"There is no flag '{unknown.Value}'."
            : parsed.Errors is [ParseError first, ..] ? first.Message
            : parsed.GetValue(Since) > parsed.GetValue(Until)
                ? $"--since is after --until: '{parsed.GetResult(Since)?.Tokens[0]}'."
            : FlagConflicts.In(parsed).Select(conflict => FlagConflicts.Describe(conflict, parsed)).FirstOrDefault();
    }

    private static ToolOptions ToOptions(ParseResult parsed, ParseResult given) => new()
    {
        HasSavedLevels = !given.Has(Level),
        HasSavedShownValues = !given.Has(Show),
        Files = parsed.GetValue(Files) is [_, ..] files
            ? [.. files.SelectMany(file => Expand(file, parsed.GetValue(Follow)))]
            : [InputFiles.StandardInput],
        FilePatterns = Array.FindAll(parsed.GetValue(Files) ?? [], Wildcards.IsPattern),
        Tail = parsed.GetValue(Tail),
        Context = parsed.GetValue(Context) ?? 0,
        Explains = parsed.GetValue(Explain),
        Output = parsed.GetValue(Format),
        Summarizes = parsed.Summarizes(),
        GroupingValues = [.. (parsed.GetValue(By) ?? []).SelectMany(names => names)],
        ShowsWholeRequests = parsed.GetValue(WholeRequest),
        InputZone = parsed.GetValue(InputZone),
        UsesPager = parsed.GetValue(UsePager),
        Today = DateTime.Today,
        Follows = parsed.GetValue(Follow),
        Merges = parsed.GetValue(Merge),
        Width = parsed.GetValue(Width),
        Filter = ToFilter(parsed),
        Template = parsed.GetValue(Template),
        ShownValues = [.. (parsed.GetValue(Show) ?? []).SelectMany(names => names)],
        HiddenValues = [.. (parsed.GetValue(Hide) ?? []).SelectMany(names => names)],
        TimeFormat = parsed.GetValue(TimeFormat),
        Category = parsed.GetValue(Category),
        MaxMessageRows = parsed.GetValue(MaxRows),
        ShowsProperties = parsed.GetValue(Properties),
        ShowsAllFrames = parsed.GetValue(Full),
        FoldedNamespaces = parsed.GetValue(Fold) ?? [],
        Patterns = parsed.GetValue(Pattern) ?? [],
        Color = parsed.GetValue(Color),
        Encoding = parsed.GetValue(InputEncoding),
    };

    // A pattern with no match is kept, so that it is reported as a missing file. With --follow, a match may yet appear.
    private static string[] Expand(string argument, bool follows)
    {
        string[] matches = Wildcards.IsPattern(argument) ? Wildcards.Expand(argument) : [argument];
        if (matches.Length > 0)
        {
            return matches;
        }

        if (!follows)
        {
            return [argument];
        }

        ErrorOutput.Write($"No file matches '{argument}' yet. Waiting for one.");
        return [];
    }

    private static EntryFilter ToFilter(ParseResult parsed) => new()
    {
        Levels = parsed.GetValue(Level) ?? [],
        Included = parsed.GetValue(Grep) ?? [],
        Excluded = parsed.GetValue(Exclude) ?? [],
        Values = ValueRule.GroupByName(parsed.GetValue(Where) ?? []),
        Traces = parsed.GetValue(Trace) ?? [],
        Since = parsed.GetValue(Since),
        Until = parsed.GetValue(Until),
    };
}
