using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Filtering;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Printing;
using static LogWrap.Tool.Commands.OptionParsers;

namespace LogWrap.Tool.Commands;

/// <summary>Defines the command's flags.</summary>
internal static class Flags
{
    public static readonly Argument<string[]> Files = new("FILE")
    {
        Description = "Log files or wildcards, read one after another. With none, or -, reads standard input.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    public static readonly Option<int?> Width =
        Single("--width", "N", "Wrap to this many columns. The default is the terminal's width.", ParsePositive);

    public static readonly Option<bool> Follow =
        new("--follow", "-f") { Description = "Keep showing new records, even after a file is rotated." };

    public static readonly Option<bool> Merge =
        new("--merge") { Description = "Show the records of all the files in order of time." };

    public static readonly Option<int?> Tail =
        Single("--tail", "N", "Show only the last N records that pass the filters.", ParseCount, alias: "-n");

    public static readonly Option<int?> Context =
        Single("--context", "N", "Also show N records before and after each match.", ParseCount, alias: "-C");

    public static readonly Option<TraceRule[]> Trace =
        Repeated("--trace", "ID", "Keep one request's records, by its trace id's end, such as 4736.", ParseTrace);

    public static readonly Option<bool> UsePager =
        new("--pager") { Description = "On a terminal, show the output in $PAGER, or else in 'less -R'." };

    public static readonly Option<LevelRule[]> Level = Repeated(
        "--level", "[CATEGORY=]LEVEL", "Hide records below a level: warning, or Microsoft=warning.", ParseLevel);

    public static readonly Option<SearchPattern[]> Grep =
        Repeated("--grep", "PATTERN", "Keep the records that match a regular expression.", ParseSearch);

    public static readonly Option<SearchPattern[]> Exclude =
        Repeated("--exclude", "PATTERN", "Drop the records that match a regular expression.", ParseSearch);

    public static readonly Option<Comparison[]> Where = Repeated(
        "--where",
        "NAME=VALUE",
        "Keep the records that have this value. Also takes *, !=, <, <=, > and >=.",
        text => new Comparison(text));

    public static readonly Option<DateTimeOffset?> Since =
        Single("--since", "TIME", "Hide records before a time or age: 14:00, today, 2026-12-21, 15m.", ParseSince);

    public static readonly Option<DateTimeOffset?> Until =
        Single("--until", "TIME", "Hide records after a time, written as for --since.", ParseUntil);

    public static readonly Option<RecordTemplate> Template =
        Single("--template", "TEXT", "Use your own layout, such as '{Level} {Category} {Message}'.", ParseTemplate);

    public static readonly Option<string[][]> Show =
        Repeated("--show", "NAME[,NAME]", "Show these values after each message, as Name=value.", ParseNames);

    public static readonly Option<string[][]> Hide =
        Repeated("--hide", "NAME[,NAME]", "Leave these values out of --properties and --show Properties.", ParseNames);

    public static readonly Option<string> TimeFormat =
        Single("--time-format", "FORMAT", "The time's format, such as HH:mm:ss.fff. Empty hides it.", ParseTimeFormat);

    public static readonly Option<CategoryStyle> Category =
        Single("--category", "short|full|hidden", "How to show the category.", ParseChoice<CategoryStyle>);

    public static readonly Option<int?> MaxRows =
        Single("--max-rows", "N", "Cut a message below warning after this many rows.", ParsePositive);

    public static readonly Option<bool> Properties =
        new("--properties") { Description = "Also show scopes, and the values that the message does not show." };

    public static readonly Option<bool> Full = new("--full") { Description = "Show every stack frame." };

    public static readonly Option<string[]> Fold =
        Repeated("--fold", "NAMESPACE", "Also fold this library's stack frames.", ParseNamespace);

    public static readonly Option<ColorMode> Color =
        Single("--color", "auto|always|never", "When to use colour. With auto, only a terminal gets it.", ParseColor);

    public static readonly Option<LinePattern[]> Pattern = Repeated(
        "--pattern",
        "REGEX",
        "Read your own format, with groups named time, level, category, message or trace.",
        ParseFormat);

    public static readonly Option<bool> Explain =
        new("--explain") { Description = "Describe the layout that the log was found to have, as a --pattern." };

    public static readonly Option<Encoding> InputEncoding =
        Single("--encoding", "NAME", "The input's encoding, if it is not UTF-8, such as 1252.", ParseEncoding);

    public static readonly Option<bool> Summarize =
        new("--summary") { Description = "Count the records by kind, with their times, instead of showing them." };

    public static readonly Option<string[][]> By =
        Repeated("--by", "NAME[,NAME]", "Show a summary that is grouped by these values.", ParseNames);

    public static readonly Option<bool> WholeRequest =
        new("--whole-request") { Description = "Also show every record that shares a trace id with a match." };

    public static readonly Option<OutputFormat> Format = Single(
        "--output", "pretty|raw|clef", "Write the input's own lines, or JSON.", ParseChoice<OutputFormat>, alias: "-o");

    public static readonly Option<TimeZoneInfo> InputZone =
        Single("--input-zone", "ZONE", "The zone of times that have none: UTC, +02:00 or Europe/Berlin.", ParseZone);

    /// <summary>Every flag, in the order of the help.</summary>
    public static readonly Option[] All =
    [
        Follow, Tail, Merge, Summarize, By, Level, Grep, Exclude, Where, Trace, Since, Until, Context, WholeRequest,
        Format, Width, Template, TimeFormat, Category, MaxRows, Show, Hide, Properties, Full, Fold, Color, UsePager,
        Pattern, Explain, InputEncoding, InputZone,
    ];

    /// <summary>Whether a flag has been given, and not with the value <c>false</c>.</summary>
    public static bool Has(this ParseResult parsed, Option flag) =>
        flag is Option<bool> isOn ? parsed.GetValue(isOn) : parsed.Mentions(flag);

    /// <summary>Whether the arguments name the flag, even if only to turn it off.</summary>
    public static bool Mentions(this ParseResult parsed, Option flag) => parsed.GetResult(flag) is { Implicit: false };

    public static bool Summarizes(this ParseResult parsed) => parsed.Has(Summarize) || parsed.Has(By);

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
