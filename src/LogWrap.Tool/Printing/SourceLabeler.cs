using LogWrap.Records;

namespace LogWrap.Tool.Printing;

/// <summary>Creates the labels that show a record's container or file, each in a colour chosen from its name.</summary>
/// <param name="knownNames">The names that are known before any record has been read.</param>
internal sealed class SourceLabeler(string[] knownNames)
{
    private readonly SourceColumn _column = new(knownNames);
    private int _maxNameWidth = knownNames.Select(name => TextWrap.CellWidth(name)).DefaultIfEmpty().Max();

    /// <summary>Returns the label for the Pretty layout, shortened to leave room for the rest of the header.</summary>
    public SourceLabel GetShortened(string name, int headerWidth, int? rowWidth)
    {
        string label = _column.LabelOf(name, headerWidth, rowWidth);
        return new SourceLabel(label, Math.Max(_column.Width, TextWrap.CellWidth(label)), RoleOf(name));
    }

    /// <summary>Returns the label for --template: the full name, padded to the widest name so far.</summary>
    public SourceLabel GetPadded(string name)
    {
        _maxNameWidth = Math.Max(_maxNameWidth, TextWrap.CellWidth(name));
        return new SourceLabel(name, _maxNameWidth, RoleOf(name));
    }

    // Names that differ in their last digit, as replicas do, get different colours.
    private static StyleRole RoleOf(string name) => StyleRole.Source1 + (byte)(name.Sum(c => c) % Palette.VariantCount);
}
