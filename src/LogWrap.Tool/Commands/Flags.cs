using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Text;
using LogWrap.Templates;
using LogWrap.Terminals;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Commands;

/// <summary>The command line.</summary>
internal static class Flags
{
    private const int WrongUsage = 2;

    private static readonly Argument<string[]> Files = new("FILE")
    {
        Description = "Log files, read in turn. With none, or with -, standard input is read.",
        Arity = ArgumentArity.ZeroOrMore,
    };

    private static readonly Option<int?> Width =
        Valued("--width", "N", "The most cells in a row. The default is the terminal's width.", ParseWidth);

    private static readonly Option<RecordLevel?> Level =
        Valued("--level", "LEVEL", "The least level shown, by Microsoft's name or Serilog's.", ParseLevel);

    private static readonly Option<RecordTemplate> Template =
        Valued("--template", "TEXT", "A record's layout, such as '{Level} {Category} {Message}'.", ParseTemplate);

    private static readonly Option<bool> Properties =
        new("--properties") { Description = "Show the values and scopes that the message does not." };

    private static readonly Option<bool> Full = new("--full") { Description = "Do not fold stack traces." };

    private static readonly Option<string[]> Fold =
        Repeated("--fold", "NAMESPACE", "Also fold this library's frames. It can be repeated.", ParseNamespace);

    private static readonly Option<ColorMode> Color =
        Valued("--color", "auto|always|never", "When to colour. Give always for 'less -R'.", ParseColor);

    private static readonly Option<Encoding> InputEncoding =
        Valued("--encoding", "NAME", "That of input with no byte-order mark. The default is UTF-8.", ParseEncoding);

    /// <returns>The exit code.</returns>
    public static int Run(string[] arguments, Func<Settings, int> show)
    {
        // A root command would take the assembly's name.
        var command = new Command("logwrap", "Shows .NET logs, as JSON or text, wrapped to the terminal's width.")
        {
            Files, Width, Level, Template, Properties, Full, Fold, Color, InputEncoding,
            new System.CommandLine.Help.HelpOption(), new VersionOption(),
        };
        command.SetAction(result => show(ToSettings(result)));

        var configuration = new ParserConfiguration { ResponseFileTokenReplacer = null };
        ParseResult parsed = command.Parse(arguments, configuration);
        if (FirstMistake(parsed) is string mistake)
        {
            Complaint.Write($"{mistake} See logwrap --help.");
            return WrongUsage;
        }

        bool asksForNothing = parsed.Action == command.Action && parsed.GetValue(Files) is null or [];
        parsed = asksForNothing && !Console.IsInputRedirected ? command.Parse("--help") : parsed;
        return parsed.Invoke(new InvocationConfiguration { EnableDefaultExceptionHandler = false });
    }

    // The parser takes an unknown flag for a file.
    private static string? FirstMistake(ParseResult parsed)
    {
        IEnumerable<Token> beforeDashes = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash);
        Token? unknown = parsed.GetResult(Files)?.Tokens.Intersect(beforeDashes)
            .FirstOrDefault(token => token.Value is ['-', _, ..]);
        return unknown is not null ? $"There is no flag '{unknown.Value}'."
            : parsed.Errors is [ParseError first, ..] ? first.Message
            : null;
    }

    private static Settings ToSettings(ParseResult parsed) => new()
    {
        Files = parsed.GetValue(Files) is [_, ..] files ? files : [Settings.StandardInput],
        Width = parsed.GetValue(Width),
        Level = parsed.GetValue(Level),
        Template = parsed.GetValue(Template),
        ShowsProperties = parsed.GetValue(Properties),
        IsFull = parsed.GetValue(Full),
        FoldedNamespaces = parsed.GetValue(Fold) ?? [],
        Color = parsed.GetValue(Color),
        Encoding = parsed.GetValue(InputEncoding),
    };

    /// <summary>An option whose parser says what is wrong in a <see cref="FormatException"/>.</summary>
    private static Option<T> Valued<T>(string name, string valueName, string description, Func<string, T> parse) =>
        new(name)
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
            Description = description,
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

    private static string ParseNamespace(string text) =>
        text is [not '.', ..] && text.All(c => char.IsLetterOrDigit(c) || c is '.' or '_')
            ? text
            : throw new FormatException("must be one namespace, such as Acme.Data");

    private static int? ParseWidth(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int width) && width > 0
            ? width
            : throw new FormatException("must be a whole number of 1 or more");

    private static RecordLevel? ParseLevel(string text) => LevelNames.Parse(Encoding.UTF8.GetBytes(text))
        ?? throw new FormatException("must be trace, verbose, debug, information, warning, error, critical or fatal");

    private static RecordTemplate ParseTemplate(string text)
    {
        try
        {
            return text.Trim().Length > 0
                ? new RecordTemplate(text) { DimsContext = true }
                : throw new FormatException("nothing in it");
        }
        catch (FormatException error)
        {
            throw new FormatException("has " + error.Message, error);
        }
    }

    private static ColorMode ParseColor(string text) => text.ToUpperInvariant() switch
    {
        "AUTO" => ColorMode.Auto,
        "ALWAYS" => ColorMode.Always,
        "NEVER" => ColorMode.Never,
        _ => throw new FormatException("must be auto, always or never"),
    };

    private static Encoding ParseEncoding(string text)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            bool isNumber = int.TryParse(text, CultureInfo.InvariantCulture, out int codePage);
            return isNumber ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(text);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new FormatException("must be an encoding's name or code page, such as windows-1252", error);
        }
    }
}
