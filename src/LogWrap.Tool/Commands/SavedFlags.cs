using System.CommandLine;
using System.Text.RegularExpressions;

namespace LogWrap.Tool.Commands;

/// <summary>The default flags in the <c>LOGWRAP_OPTIONS</c> environment variable.</summary>
internal static partial class SavedFlags
{
    public const string Variable = "LOGWRAP_OPTIONS";
    public const string Example = "--level Microsoft=warning --exclude 'GET /health'";

    /// <summary>Splits text at spaces, except inside quotes. Returns null if a quote is not closed.</summary>
    /// <remarks>A backslash is ordinary text, because regular expressions need it.</remarks>
    public static string[]? Split(string text) => Argument().Replace(text, "").AsSpan().IsWhiteSpace()
        ? [.. Argument().Matches(text).Select(ValueOf)]
        : null;

    /// <summary>Returns the saved flags that the command line does not override, as arguments.</summary>
    /// <param name="saved">The saved flags.</param>
    /// <param name="given">The command line.</param>
    /// <param name="withCommandLine">Parses the command line with some arguments before it.</param>
    public static string[] NotOverridden(
        ParseResult saved, ParseResult given, Func<string[], ParseResult> withCommandLine)
    {
        List<Option> kept = [.. Flags.All.Where(flag => saved.Has(flag) && !given.Mentions(flag))];
        while (FlagConflicts.In(withCommandLine(ArgumentsOf(kept, saved))).FirstOrDefault() is { Flag: not null } pair)
        {
            // The command line has no conflict of its own, so one of the two flags is a saved flag.
            kept.Remove(kept.Contains(pair.Ignored) ? pair.Ignored : pair.Flag);
        }

        return ArgumentsOf(kept, saved);
    }

    // A value is joined to its flag, so that it cannot be taken for a flag itself. An empty value cannot be joined.
    private static string[] ArgumentsOf(List<Option> flags, ParseResult saved) =>
    [
        .. from flag in flags
           from value in saved.GetResult(flag)!.Tokens.Select(token => token.Value).DefaultIfEmpty("true")
           from argument in value.Length > 0 ? [$"{flag.Name}={value}"] : new[] { flag.Name, value }
           select argument,
    ];

    private static string ValueOf(Match argument) =>
        string.Concat(argument.Groups["part"].Captures.Select(part => part.Value));

    [GeneratedRegex("""((?<part>[^\s'"]+)|'(?<part>[^']*)'|"(?<part>[^"]*)")+""")]
    private static partial Regex Argument();
}
