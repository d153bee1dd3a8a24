using LogWrap.Terminals;

namespace LogWrap.Tests.Terminals;

internal sealed class FakeTerminal : SizeSource
{
    private FakeTerminal(int columns) => Last = new TerminalSize(columns, 24);

    /// <param name="columns">Null for output that is no terminal.</param>
    /// <param name="variables">NAME=value, separated by spaces.</param>
    public static OutputTarget Target(int? columns, string variables = "")
    {
        var values = variables.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]);
        return new OutputTarget(columns is int known ? new FakeTerminal(known) : null, TerminalEnvironment.Read(values.GetValueOrDefault));
    }
}
