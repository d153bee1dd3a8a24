using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;
using LogWrap.Tool.Printing;
using static LogWrap.Tool.Commands.OptionParsers;

namespace LogWrap.Tool.Commands;

/// <summary>Defines the command's flags, and parses the arguments into <see cref="ToolOptions"/>.</summary>
internal static class CommandLineParser
{
    private const int UsageErrorExitCode = 2;

    private const string Description = """
        Shows .NET logs, as JSON or text, wrapped to the terminal's width and with stack traces folded. Examples:
          kubectl logs -f web | logwrap --level Microsoft=warning
          logwrap -f -n 20 app.log
          logwrap app.log --level error -C 3
          logwrap app.log --trace 4736
        """;

    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description = "Log files or wildcards, read one after another. With none, or -, reads standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<int?> Width =
        Single("--width", "N", "Wrap to this many columns. The default is the terminal's width.", ParsePositive);

    private static readonly Option<bool> Follow =
        new("--follow", "-f") { Description = "Keep showing new records, even after a file is rotated." };

    private static readonly Option<bool> Merge =
        new("--merge") { Description = "Show the records of all the files in order of time." };

    private static readonly Option<int?> Tail =
        Single("--tail", "N", "Show only the last N records that pass the filters.", ParseCount, alias: "-n");

    private static readonly Option<int?> Context =
        Single("--context", "N", "Also show N records before and after each match.", ParseCount, alias: "-C");

    private static readonly Option<string[]> Trace =
        Repeated("--trace", "ID", "Keep one request's records, by trace id or tag, such as 4736.", ParseTraceId);

    private static readonly Option<bool> UsePager =
        new("--pager") { Description = "On a terminal, show the output in $PAGER, or else in 'less -R'." };

    private static readonly Option<LevelRule[]> Level = Repeated(
        "--level", "[CATEGORY=]LEVEL", "Hide records below a level: warning, or Microsoft=warning.", ParseLevel);

    private static readonly Option<Regex[]> Grep =
        Repeated("--grep", "PATTERN", "Keep the records that match a regular expression.", ParseSearch);

    private static readonly Option<Regex[]> Exclude =
        Repeated("--exclude", "PATTERN", "Drop the records that match a regular expression.", ParseSearch);

    private static readonly Option<(string Name, string Value)[]> Where =
        Repeated("--where", "NAME=VALUE", "Keep the records that have this value or scope.", ParsePair);

    private static readonly Option<DateTimeOffset?> Since =
        Single("--since", "TIME", "Hide records before a time or age: 14:00, today, 2026-12-21, 15m.", ParseSince);

    private static readonly Option<DateTimeOffset?> Until =
        Single("--until", "TIME", "Hide records after a time, written as for --since.", ParseUntil);

    private static readonly Option<RecordTemplate> Template =
        Single("--template", "TEXT", "Use your own layout, such as '{Level} {Category} {Message}'.", ParseTemplate);

    private static readonly Option<string[][]> Show =
        Repeated("--show", "NAME[,NAME]", "Show these values after each message, as Name=value.", ParseNames);

    private static readonly Option<string[][]> Hide =
        Repeated("--hide", "NAME[,NAME]", "Leave these values out of --properties and --show Properties.", ParseNames);

    private static readonly Option<string> TimeFormat =
        Single("--time-format", "FORMAT", "The time's format, such as HH:mm:ss.fff. Empty hides it.", ParseTimeFormat);

    private static readonly Option<CategoryStyle> Category =
        Single("--category", "short|full|hidden", "How to show the category.", ParseChoice<CategoryStyle>);

    private static readonly Option<int?> MaxRows =
        Single("--max-rows", "N", "Cut a message below warning after this many rows.", ParsePositive);

    private static readonly Option<bool> Properties =
        new("--properties") { Description = "Also show scopes, and the values that the message does not show." };

    private static readonly Option<bool> Full = new("--full") { Description = "Show every stack frame." };

    private static readonly Option<string[]> Fold =
        Repeated("--fold", "NAMESPACE", "Also fold this library's stack frames.", ParseNamespace);

    private static readonly Option<ColorMode> Color =
        Single("--color", "auto|always|never", "When to use colour. With auto, only a terminal gets it.", ParseColor);

    private static readonly Option<LinePattern[]> Pattern = Repeated(
        "--pattern",
        "REGEX",
        "Read your own format, with groups named time, level, category, message or trace.",
        ParseFormat);

    private static readonly Option<bool> Explain =
        new("--explain") { Description = "Describe the layout that the log was found to have, as a --pattern." };

    private static readonly Option<Encoding> InputEncoding =
        Single("--encoding", "NAME", "The input's encoding, if it is not UTF-8, such as 1252.", ParseEncoding);

    /// <summary>Calls <paramref name="show"/> if the arguments are valid. Returns the exit code.</summary>
    public static int Run(string[] arguments, Func<ToolOptions, int> show)
    {
        // A RootCommand would be named after the assembly, and not "logwrap".
        var command = new Command("logwrap", Description)
        {
            Files, Follow, Tail, Merge, Level, Grep, Exclude, Where, Trace, Since, Until, Context,
            Width, Template, TimeFormat, Category, MaxRows, Show, Hide, Properties, Full, Fold, Color, UsePager,
            Pattern, Explain, InputEncoding,
            new System.CommandLine.Help.HelpOption(), new VersionOption(),
        };
        command.SetAction(result => show(ToOptions(result)));

        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = command.Parse(arguments, configuration);
        if (FirstUsageError(parsed) is string usageError)
        {
            ErrorOutput.Write($"{usageError} See logwrap --help.");
            return UsageErrorExitCode;
        }

        bool hasNoFiles = parsed.Action == command.Action && parsed.GetValue(Files) is null or [];
        parsed = hasNoFiles && !Console.IsInputRedirected ? command.Parse("--help") : parsed;
        return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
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
            : FirstConflict(parsed);
    }

    private static string? FirstConflict(ParseResult parsed)
    {
        (Option Flag, Option[] Others)[] conflicts =
        [
            (Template, [TimeFormat, Category, MaxRows]),
            (Explain, [.. parsed.CommandResult.Command.Options.Except([Explain, InputEncoding])]),
        ];
        return conflicts.Where(conflict => IsGiven(conflict.Flag))
            .SelectMany(conflict => conflict.Others.Where(IsGiven)
                .Select(other => $"{other.Name} cannot be combined with {conflict.Flag.Name}."))
            .FirstOrDefault();

        bool IsGiven(Option flag) => parsed.GetResult(flag) is { Implicit: false };
    }

    private static ToolOptions ToOptions(ParseResult parsed) => new()
    {
        Files = parsed.GetValue(Files) is [_, ..] files
            ? [.. files.SelectMany(file => Expand(file, parsed.GetValue(Follow)))]
            : [InputFiles.StandardInput],
        FilePatterns = Array.FindAll(parsed.GetValue(Files) ?? [], Wildcards.IsPattern),
        Tail = parsed.GetValue(Tail),
        Context = parsed.GetValue(Context) ?? 0,
        Explains = parsed.GetValue(Explain),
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
        Values =
        [
            .. (parsed.GetValue(Where) ?? [])
                .GroupBy(pair => pair.Name, pair => pair.Value, StringComparer.OrdinalIgnoreCase)
                .Select(values => new ValueRule(values.Key, [.. values])),
        ],
        Trace = parsed.GetValue(Trace) is [_, ..] ids ? new TraceRule(ids) : null,
        Since = parsed.GetValue(Since),
        Until = parsed.GetValue(Until),
    };

    private static Option<T> Single<T>(
        string name, string valueName, string description, Func<string, T> parse, string? alias = null) =>
        new(name, alias is null ? [] : [alias])
        {
            HelpName = valueName,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result => Parse(name, result, result.Tokens[0], parse),
        };

    private static Option<T[]> Repeated<T>(string name, string valueName, string description, Func<string, T> parse) =>
        new(name)
        {
            HelpName = valueName,
            Description = description + " Can be repeated.",
            Arity = ArgumentArity.OneOrMore,
            CustomParser = result => [.. result.Tokens.Select(token => Parse(name, result, token, parse)!)],
        };

    private static T? Parse<T>(string name, ArgumentResult result, Token token, Func<string, T> parse)
    {
        try
        {
            return parse(token.Value);
        }
        catch (FormatException error)
        {
            result.AddError($"{name} {error.Message}: '{token.Value}'.");
            return default;
        }
    }
}
