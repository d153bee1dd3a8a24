using CsCheck;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Tests;

/// <summary>Runs the real SimpleConsole formatter beside ours. The differences are those listed in docs/microsoft-logging.md.</summary>
public class DifferentialTests
{
    private static readonly Gen<string> OneLine = Texts.Unicode.Select(text => text.ReplaceLineEndings(" "));
    private static readonly Gen<string> Lines = OneLine.Array[1, 3].Select(lines => string.Join(Environment.NewLine, lines).TrimEnd('\r', '\n'));
    private static readonly Gen<string?> MaybeLines = Gen.Frequency<string?>((1, Gen.Const((string?)null)), (1, Gen.Const("")), (4, Lines));
    private static readonly Gen<object?> Scope = Gen.OneOf<object?>(OneLine, Gen.Const((object?)null), Gen.Double.Select(number => (object)number), Gen.Const(new List<int>()));

    [Theory]
    [InlineData(false, false, LoggerColorBehavior.Default, null)]
    [InlineData(false, true, LoggerColorBehavior.Enabled, "yyyy zzz ")]
    [InlineData(false, false, LoggerColorBehavior.Enabled, "'\e[2m'yyyy zzz'\e[0m'")]
    [InlineData(false, true, LoggerColorBehavior.Disabled, "'a format that is longer than any that fits on the stack, by some way' yyyy")]
    [InlineData(true, false, LoggerColorBehavior.Enabled, null)]
    [InlineData(true, true, LoggerColorBehavior.Disabled, "[yyyy] ")]
    public void Unwrapped_bytes_equal_SimpleConsoles(bool singleLine, bool includeScopes, LoggerColorBehavior color, string? timestampFormat)
    {
        void Configure(SimpleConsoleFormatterOptions options)
        {
            options.SingleLine = singleLine;
            options.IncludeScopes = includeScopes;
            options.ColorBehavior = color;
            options.TimestampFormat = timestampFormat;
            options.UseUtcTimestamp = includeScopes;
        }

        ConsoleFormatter stock = Formatters.Simple(Configure), ours = Formatters.Wrapped(Configure);
        Gen.Select(MaybeLines, MaybeLines, Gen.Int[0, 5], OneLine, Gen.Int, Scope.Array[0, 3]).Check(
            input =>
            {
                (string? message, string? exception, int level, string category, int eventId, object?[] scopes) = input;
                Compare(message, exception is null ? null : Unruly.Saying(exception));
                Compare(new BufferedRecord((LogLevel)level, message, exception), null);

                void Compare<TState>(TState state, Exception? error) => TextAssert.Same(
                    stock.Format(state, error, (LogLevel)level, category, eventId, state is BufferedRecord ? null : scopes),
                    ours.Format(state, error, (LogLevel)level, category, eventId, state is BufferedRecord ? null : scopes));
            },
            cases: 300);
    }

    [Fact]
    public void The_listed_differences_are_real()
    {
        ConsoleFormatter stock = Formatters.Simple(options => options.IncludeScopes = true), ours = Formatters.Wrapped(options => options.IncludeScopes = true);
        object[] scopes = [new Dictionary<string, object?> { ["Order"] = 7, ["Note"] = null }, new Dictionary<int, int> { [1] = 2 }, "x\ny"];

        Assert.Contains("Dictionary`2", stock.Format("m", scopes: scopes), StringComparison.Ordinal);
        TextAssert.Rows("warn: Shop.Orders[0]\n      => Order=7, Note=(null) => 1=2 => x\n      y\n      m", ours.Format("m", scopes: scopes));

        TextAssert.Same($"warn: Shop.Orders[0]{Environment.NewLine}      a\rb{Environment.NewLine}      {Environment.NewLine}", stock.Format("a\rb" + Environment.NewLine));
        TextAssert.Rows("warn: Shop.Orders[0]\n      a\n      b", ours.Format("a\rb" + Environment.NewLine));

        Assert.Throws<ArgumentOutOfRangeException>(() => stock.Format("m", level: (LogLevel)42));
        TextAssert.Rows("42: Shop.Orders[0]\n      m", ours.Format("m", level: (LogLevel)42));
    }
}
