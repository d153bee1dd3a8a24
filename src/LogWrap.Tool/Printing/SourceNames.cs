using LogWrap.Ansi;
using LogWrap.Records;

namespace LogWrap.Tool.Printing;

/// <summary>The containers' and files' names before records, each in a colour of its own.</summary>
internal sealed class SourceNames
{
    private static readonly Style[] Styles =
        Array.ConvertAll([35, 34, 33, 32, 95, 94], color => new Style($"\e[{color}m", "\e[0m"));

    private readonly SourceColumn _column = new();
    private int _longest;

    /// <summary>Makes room for a name before its first record comes.</summary>
    public void Expect(string name)
    {
        _column.LabelOf(name, rest: 0, width: null);
        _longest = Math.Max(_longest, name.Length);
    }

    public SourceName? Of(string? name) => name is null ? null : new SourceName(name, StyleOf(name), _column);

    /// <summary>Appends a name as a template has it: never shortened, and padded to the longest so far.</summary>
    public void AppendWhole(RecordBuilder record, string? name)
    {
        if (name is null)
        {
            return;
        }

        Style style = StyleOf(name);
        _longest = Math.Max(_longest, name.Length);
        record.OpenStyle(style.Open);
        int start = record.Position;
        record.AppendText(name);
        record.Align(start, -_longest);
        record.AppendLayout(SourceColumn.Bar);
        record.CloseStyle(style.Close);
        record.AppendLayout(" ");
    }

    // Names that differ in their last digit, as replicas do, get different colours.
    private static Style StyleOf(string name) => Styles[name.Sum(c => c) % Styles.Length];
}
