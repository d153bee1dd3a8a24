using LogWrap.Terminals;

namespace LogWrap.Tests.Terminals;

internal sealed class FakeTerminal : TerminalSizeSource
{
    private FakeTerminal(int columns) => Last = new TerminalSize(columns, 24);

    /// <param name="columns">Null for output that is no terminal.</param>
    /// <param name="variables">NAME=value, separated by spaces.</param>
    /// <param name="processColumns">Of the terminal that the process runs in, if any.</param>
    public static OutputTarget Target(int? columns, string variables = "", int? processColumns = null)
    {
        var values = variables.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        return new OutputTarget(Of(columns), TerminalEnvironment.Read(values.GetValueOrDefault), () => Of(processColumns));

        static FakeTerminal? Of(int? columns) => columns is int known ? new FakeTerminal(known) : null;
    }
}
