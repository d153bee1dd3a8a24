using System.Globalization;
using LogWrap;
using Serilog.Configuration;
using Serilog.Events;
using Serilog.Formatting.Compact;
using Serilog.Formatting.Display;
using Serilog.Sinks.SystemConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Tests;

public class FoldAndExpandTests
{
    private const string Trace = "System.IO.IOException: No disk\n   at System.IO.File.Open()\n   at System.IO.File.Read()\n   at Shop.Cart.Add(Int32 id)";
    private const string Folded = "  IOException: No disk\n     at File.Open\n     at File.Read\n     at Cart.Add(int id)";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;
    private static readonly LogEvent Failure = Events.Create("Failed", Unruly.Saying(Trace));

    private static readonly LogEvent Order = Events.Create("Got {@Order}", properties: ("Order", new StructureValue(
        [new("Id", new ScalarValue(7)), new("City", new ScalarValue("Kyoto")), new("Tags", new SequenceValue([new ScalarValue("gift"), new ScalarValue("tea")]))], "Order")));

    [Theory]
    [InlineData("> {Message:lj}{NewLine}", "> Got {\n    \"Id\": 7,\n    \"City\": \"Kyoto\",\n    \"Tags\": [\"gift\", \"tea\"],\n    \"$type\": \"Order\"\n  }")]
    [InlineData("> {Message}{NewLine}", "> Got Order {\n    Id=7,\n    City=\"Kyoto\",\n    Tags=[\"gift\", \"tea\"]\n  }")]
    public void A_structure_is_expanded_in_both_notations_and_keeps_its_colours(string template, string expected)
    {
        string Write(int? width) => Events.Through(
            to => to.WrappedConsole(width, outputTemplate: template, formatProvider: Invariant, theme: SystemConsoleTheme.Literate, applyThemeToRedirectedOutput: true, expandValues: true), Order);

        TextAssert.Rows(expected, Sgr.Strip(Write(30)));
        Assert.Equal(Sgr.Cells(Write(null)).Where(cell => cell.Char != ' '), Sgr.Cells(Write(30)).Where(cell => cell.Char != ' '));
    }

    [Fact]
    public void An_exception_is_folded_by_every_overload_and_in_a_pane()
    {
        const string Template = "> {Message}{NewLine}{Exception}";
        var pane = new LogPane();
        using var writer = new StringWriter();
        Events.Through(to => to.LogPane(pane, outputTemplate: Template, formatProvider: Invariant, foldExceptions: true), Failure);
        pane.Write(writer, 40, pane.Height(40));

        TextAssert.Rows("> Failed\n" + Folded, writer.ToString());
        TextAssert.Rows("> Failed\n" + Folded, Events.Through(to => to.WrappedConsole(40, outputTemplate: Template, formatProvider: Invariant, foldExceptions: true), Failure));
        TextAssert.Rows("> Failed\n" + Folded, Events.Through(to => to.WrappedConsole(new MessageTemplateTextFormatter(Template, Invariant), 40, foldExceptions: true), Failure));
    }

    [Theory]
    [InlineData("48151.")]
    [InlineData("Saving.")]
    public void A_message_that_the_template_joins_to_its_exception_is_whole(string message) => Assert.Contains(
        $"{message}System.IO.IOException: No disk",
        Events.Through(
            to => to.WrappedConsole(80, outputTemplate: "{Message}{Exception}", formatProvider: Invariant, foldExceptions: true),
            Events.Create(message, Unruly.Saying(Trace))),
        StringComparison.Ordinal);

    [Fact]
    public void With_a_theme_own_frames_stand_out_and_no_style_is_left_open()
    {
        string output = Events.Through(
            to => to.WrappedConsole(40, outputTemplate: "{Exception}{Message}{NewLine}", formatProvider: Invariant, theme: SystemConsoleTheme.Literate, applyThemeToRedirectedOutput: true, foldExceptions: true), Failure);
        TextAssert.Rows(Folded + "\nFailed", Sgr.Strip(output));
        Assert.Contains("     at \e[1mCart.Add\e[22m(int id)", output, StringComparison.Ordinal);
        Assert.All(Sgr.Cells(output).TakeLast("Failed".Length), cell => Assert.Equal("\e[97m", cell.Style));
    }

    [Fact]
    public void Unwrapped_output_and_JSON_lose_nothing()
    {
        void Same(Func<LoggerSinkConfiguration, bool, LoggerConfiguration> sink) =>
            TextAssert.Same(Events.Through(to => sink(to, false), Failure, Order), Events.Through(to => sink(to, true), Failure, Order));

        Same((to, on) => to.WrappedConsole(formatProvider: Invariant, foldExceptions: on, expandValues: on));
        Same((to, on) => to.PinnedLogPane(3, formatProvider: Invariant, foldExceptions: on, expandValues: on));
        Same((to, on) => to.WrappedConsole(new CompactJsonFormatter(), 30, foldExceptions: on, expandValues: on));
    }
}
