namespace LogWrap.Terminal.Tests;

/// <summary>A pinned pane draws only where and when the screen is its own.</summary>
public class PaneScreenTests
{
    [TmuxFact]
    public void In_the_background_records_are_ordinary_output_and_the_prompt_is_left_alone()
    {
        using var tmux = new Tmux(60, 20);

        // With a terminal as stdin, the runtime sets its mode again on SIGCONT, which now and then stops a background job.
        tmux.Start(Programs.Probe, "serilog-pane info:a wait:go info:b wait:back info:c wait:end </dev/null");
        tmux.ExpectBottomRow("[INF] a");
        tmux.Press("C-z");
        tmux.Expect(() => Assert.Contains(Tmux.Prompt, tmux.Screen));
        tmux.Type("clear; bg >/dev/null; sleep 0.5; echo ready");
        tmux.Expect(() => TextAssert.Lines(["ready", "sh>"], tmux.Screen.Where(row => row.Length > 0)));
        tmux.Press("typed ");
        tmux.Expect(() => Assert.Contains("sh> typed", tmux.Screen));

        tmux.Release("go");
        tmux.Expect(() => TextAssert.Lines(["ready", "sh> typed [INF] b"], tmux.Screen.Where(row => row.Length > 0)));

        tmux.Press("C-u");
        tmux.Type("fg");
        tmux.ExpectBottomRow("[INF] b");
        tmux.Release("back");
        tmux.ExpectBottomRow("[INF] c");
    }

    [TmuxFact]
    public void Ctrl_C_in_a_suspension_writes_the_held_warning_and_no_frame()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-pane info:a prompt");
        tmux.Expect(() => Assert.Contains("Name?", tmux.Screen));
        tmux.Press("C-c");
        tmux.WaitForPrompt();
        TextAssert.Lines(["sh> sh run", "Name?", "[WRN] while suspended", "sh>"], tmux.Rows.Select(row => row.Replace(" ^C", "", StringComparison.Ordinal)));
    }

    [TmuxFact]
    public void A_terminal_of_no_size_gets_its_pane_once_it_has_one()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Type("stty rows 0 cols 0; clear; echo ready");
        tmux.Expect(() => Assert.Contains("ready", tmux.Screen));
        tmux.Start(Programs.Probe, "serilog-pane info:a wait:end");
        tmux.Expect(() => Assert.Contains("[INF] a", tmux.Screen[..^1]));
        Child.Shell($"stty rows 20 cols 60 <{tmux.Show("#{pane_tty}")}");
        tmux.ExpectBottomRow("[INF] a");
    }

    [TmuxFact]
    public void Consoles_colour_holds_for_an_emoji_in_halves_and_inside_a_suspension()
    {
        using var tmux = new Tmux(60, 20);
        tmux.Start(Programs.Probe, "serilog-pane info:a wait:go red:go🚀 print:calm red-suspended:alarm print:after");
        tmux.ExpectBottomRow("[INF] a");
        tmux.Release("go");
        tmux.WaitForPrompt();
        TextAssert.Lines(["\e[31mgo🚀", "\e[39mcalm", "\e[31malarm", "\e[39mafter"], tmux.ColoredHistory[1..5]);
    }

    [TmuxFact]
    public void An_encoding_that_is_set_before_the_first_record_does_not_let_output_past_the_pane()
    {
        using var tmux = new Tmux(60, 8);
        tmux.Start(Programs.Probe, "serilog-pane print:zero encoding:utf-8 info:a wait:go print:one print:two print:three wait:end");
        tmux.ExpectBottomRow("[INF] a");
        tmux.Release("go");
        tmux.Expect(() => TextAssert.Lines(["sh> sh run", "zero", "one", "two", "three", "", "", "", "", "", "[INF] a"], tmux.History));
    }

    [ReaderFact]
    public void Frames_follow_an_encoding_that_is_set_after_the_start()
    {
        string text = Reader.Run(Medium.Terminal, "serilog-pane encoding:ascii info:é print:ü", "NO_COLOR=1").Text;
        Assert.Contains("[INF] ?", text, StringComparison.Ordinal);
        Assert.True(System.Text.Ascii.IsValid(text));
    }
}
