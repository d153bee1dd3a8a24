using System.Globalization;
using System.Reflection;
using CsCheck;
using Serilog.Debugging;
using Serilog.Events;
using Serilog.Formatting;
using Serilog.Formatting.Display;
using Serilog.Formatting.Json;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Templates;
using Serilog.Templates.Themes;

namespace Serilog.Sinks.WrappedConsole.Tests;

/// <summary>Runs the real console sink beside ours. The differences are those listed in docs/serilog.md.</summary>
public class DifferentialTests
{
    private static readonly Gen<string> OneLine = Texts.Unicode.Select(text => text.ReplaceLineEndings(" ")).Select(text => text[..Math.Min(12, text.Length)]);

    private static readonly Gen<ConsoleTheme> Theme = Gen.OneOfConst(
        ConsoleTheme.None, AnsiConsoleTheme.Code, AnsiConsoleTheme.Grayscale, AnsiConsoleTheme.Literate, AnsiConsoleTheme.Sixteen,
        new AnsiConsoleTheme(Enum.GetValues<ConsoleThemeStyle>().Distinct().ToDictionary(style => style, style => $"\e[38;5;{(int)style}m")));

    private static readonly Gen<IFormatProvider?> Provider = Gen.OneOfConst<IFormatProvider?>(null, null, CommaCulture(), new Brackets());

    private static readonly Gen<string> Token = Gen.Select(
        Gen.OneOfConst(
            "Timestamp", "Timestamp:HH:mm:ss", "Timestamp:HH:mm:ss.fff zzz", "Timestamp:o", "UtcTimestamp", "UtcTimestamp:o", "Message", "Message:l", "Message:j", "Message:lj", "Message:jl",
            "Properties", "Properties:j", "TraceId", "SpanId", "A", "A:u", "B:w", "B:l", "Extra", "Extra:G", "Missing", "level"),
        Gen.Select(Gen.OneOfConst("", "u", "w", "t", "x"), Gen.OneOfConst("", "0", "1", "2", "3", "4", "5", "9", "03", "11", "20", "100"), (letter, digits) => "Level:" + letter + digits),
        Gen.OneOfConst("", "", ",14", ",-14", ",200"),
        Gen.Int[0, 5],
        (other, level, alignment, pick) => (pick == 0 ? level.TrimEnd(':') : other).Split(':', 2) is [string name, .. var format] ? $"{{{name}{alignment}{(format is [string text] ? ":" + text : "")}}}" : "");

    private static readonly Gen<string> Template = Gen.Select(
        Gen.OneOf(Token, Token, Gen.OneOfConst(" ", "[", "] ", "{{", "\t", "→")).Array[1, 6],
        Gen.OneOfConst("{NewLine}{Exception}", "{NewLine}", "{NewLine,3}", "\n", "\r\n{Exception}", ""),
        (parts, ending) => string.Concat(parts) + ending);

    [Fact]
    public void A_record_of_one_line_equals_the_stock_sinks_byte_for_byte()
    {
        int compared = 0, generated = 0;
        Gen.Select(Template, Theme, Provider, Events.Generate(OneLine, Gen.Const((string?)null))).Check(
            input =>
            {
                generated++;
                if (Both(input.Item1, input.Item2, input.Item3, input.Item4) is (string stock, string ours))
                {
                    // Where a theme changes the stock sink's own padding, ours must be that of its plain output.
                    string plain = Both(input.Item1, ConsoleTheme.None, input.Item3, input.Item4)!.Value.Stock;
                    bool stockMiscounts = Sgr.Strip(stock) != plain;
                    string Comparable(string output) => stockMiscounts ? output.Replace(" ", "", StringComparison.Ordinal) : output;
                    TextAssert.Same(plain, Sgr.Strip(ours));
                    TextAssert.Same(Comparable(stock), Comparable(ours));
                    compared += stockMiscounts ? 0 : 1;
                }
            },
            cases: 8000);
        Assert.InRange(compared, generated * 7 / 8, generated);
    }

    [Fact]
    public void A_record_of_many_lines_differs_only_in_indents_and_line_ends()
    {
        Gen<string> text = Texts.Unicode.Select(whole => whole[..Math.Min(12, whole.Length)].Replace('\u2028', '\n'));
        Gen<string?> exception = Gen.Select(OneLine, OneLine, OneLine, (a, b, c) => (string?)$"E{a}\n   at {b}\r\n\n  x\r   y{c}");
        Gen<string> template = Gen.OneOfConst("[{Level:u3}] {Message:lj}{NewLine}{Exception}", "{Message} {Exception}{A}\n{Properties}{NewLine,-2}");
        Gen.Select(template, Theme, Events.Generate(text, exception)).Check(input =>
        {
            if (Both(input.Item1, input.Item2, null, input.Item3) is (string stock, string ours))
            {
                TextAssert.Lines(Drawn(stock), Drawn(ours));
            }
        });

        // A style that is opened again is written without leading zeros, and one code at a time.
        static IEnumerable<string> Drawn(string output) => Sgr.Cells(output).Where(cell => cell.Char != ' ').Select(cell =>
            $"{cell.Char} {string.Join(',', cell.Style.Split("\e[m;".ToCharArray(), StringSplitOptions.RemoveEmptyEntries).Select(code => code.TrimStart('0')).Distinct().Order())}");
    }

    [Fact]
    public void A_formatters_one_line_passes_unchanged()
    {
        ITextFormatter[] formatters =
        [
            new JsonFormatter(),
            new MessageTemplateTextFormatter("{Level} {Message:lj}{NewLine}", CultureInfo.InvariantCulture),
            new ExpressionTemplate("[{@t:HH:mm} {@l:u3}] {@m}" + Environment.NewLine + "{@x}", theme: TemplateTheme.Code, applyThemeWhenOutputIsRedirected: true),
        ];
        Gen.Select(Gen.OneOfConst(formatters), OneLine, Gen.Int[1, 90]).Check(
            input =>
            {
                LogEvent logEvent = Events.Create("{A} and {B}", properties: [("A", input.Item2), ("B", new SequenceValue(Enumerable.Range(0, input.Item3).Select(i => new ScalarValue(i))))]);
                TextAssert.Same(Events.Through(to => to.Console(input.Item1), logEvent), Events.Through(to => to.WrappedConsole(input.Item1), logEvent));
            },
            cases: 500);
    }

    [Theory]
    [InlineData(typeof(ConsoleLoggerConfigurationExtensions))]
    [InlineData(typeof(ConsoleAuditLoggerConfigurationExtensions))]
    public void Every_parameter_of_Console_is_there_with_its_name_type_and_default(Type stock)
    {
        MethodInfo[] overloads = [.. stock.GetMethods().Where(method => method.Name == "Console")];
        Assert.Equal(2, overloads.Length);
        Assert.All(overloads, overload => Assert.Contains(typeof(WrappedConsoleSinkExtensions).GetMethods(), ours => !Parameters(overload).Except(Parameters(ours)).Any()));

        static IEnumerable<(string?, Type, object?)> Parameters(MethodInfo method) => method.GetParameters().Select(p => (p.Name, p.ParameterType, p.DefaultValue));
    }

    /// <returns>Null where the stock sink loses the event, as it does for a format that does not suit its value.</returns>
    private static (string Stock, string Ours)? Both(string template, ConsoleTheme theme, IFormatProvider? provider, LogEvent logEvent)
    {
        bool isLost = false;
        SelfLog.Enable(_ => isLost = true);
        string stock = Events.Through(to => to.Console(outputTemplate: template, formatProvider: provider, theme: theme, applyThemeToRedirectedOutput: true), logEvent);
        SelfLog.Disable();
        string ours = Events.Through(to => to.WrappedConsole(outputTemplate: template, formatProvider: provider, theme: theme, applyThemeToRedirectedOutput: true), logEvent);
        return isLost ? null : (stock, ours);
    }

    private static CultureInfo CommaCulture()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = ",";
        culture.DateTimeFormat.TimeSeparator = ".";
        return culture;
    }

    private sealed class Brackets : IFormatProvider, ICustomFormatter
    {
        public object? GetFormat(Type? formatType) => formatType == typeof(ICustomFormatter) ? this : null;

        public string Format(string? format, object? arg, IFormatProvider? formatProvider) => $"<{arg}|{format}>";
    }
}
