using LogWrap.Records;

namespace LogWrap.Tool.Printing;

/// <summary>The containers' and files' names before records, each in a colour of its own.</summary>
internal sealed class SourceLabeler
{
    private static readonly ConsoleColor[] Colors =
    [
        ConsoleColor.DarkMagenta, ConsoleColor.DarkBlue, ConsoleColor.DarkYellow, ConsoleColor.DarkGreen,
        ConsoleColor.Magenta, ConsoleColor.Blue,
    ];

    private readonly SourceColumn _column = new();
    private int _longest;

    /// <summary>Makes room for the names that are known before their first records come.</summary>
    public SourceLabeler(string[] known)
    {
        foreach (string name in known)
        {
            _column.LabelOf(name, rest: 0, width: null);
            _longest = Math.Max(_longest, name.Length);
        }
    }

    /// <summary>A name as the Pretty layout has it, shortened to leave room for the rest of the header.</summary>
    public SourceLabel GetShortened(string name, int rest, int? width)
    {
        string label = _column.LabelOf(name, rest, width);
        return new SourceLabel(label, _column.Width, ColorOf(name));
    }

    /// <summary>A name as a template has it: never shortened, and padded to the longest so far.</summary>
    public SourceLabel GetPadded(string name)
    {
        _longest = Math.Max(_longest, name.Length);
        return new SourceLabel(name, _longest, ColorOf(name));
    }

    // Names that differ in their last digit, as replicas do, get different colours.
    private static ConsoleColor ColorOf(string name) => Colors[name.Sum(c => c) % Colors.Length];
}
