using LogWrap.Records;
using LogWrap.Wrapping;

namespace LogWrap.Tool.Printing;

/// <summary>
/// The column of container and file names that is shown before the records. Names are shortened to keep a header within
/// two thirds of the row, but never so much that two names look the same. The labels change only when a new name or a
/// longer header arrives, or the row width changes.
/// </summary>
internal sealed class SourceColumn(string[] knownNames)
{
    private const int MinWidth = 5;

    // Each new name is compared with all the others. A name beyond this maximum is shown whole instead.
    private const int MaxNewNames = 100;
    private const string WordSeparators = "-_./ ";

    private readonly Dictionary<string, string> _labels = knownNames.Distinct().ToDictionary(name => name);
    private readonly HashSet<string> _files = [.. knownNames];
    private int _newNames;
    private int _maxHeaderWidth;
    private int _availableWidth;

    public int Width { get; private set; }

    /// <summary>Returns the label for a name. It fits <see cref="Width"/> unless there are too many names.</summary>
    /// <param name="name">The full name of the container or file.</param>
    /// <param name="headerWidth">The width in cells of the record's header, after the label and its "|".</param>
    /// <param name="rowWidth">The width of a row, or null if the output is not wrapped.</param>
    public string LabelOf(string name, int headerWidth, int? rowWidth)
    {
        _maxHeaderWidth = Math.Max(_maxHeaderWidth, headerWidth);
        long twoThirdsOfRow = 2L * (rowWidth ?? int.MaxValue) / 3;
        int available = (int)Math.Max(MinWidth, twoThirdsOfRow - SourceLabel.Bar.Length - _maxHeaderWidth);
        bool isNew = _newNames < MaxNewNames && _labels.TryAdd(name, name);
        _newNames += isNew ? 1 : 0;
        if (isNew || available != _availableWidth)
        {
            _availableWidth = available;
            Relabel([.. _labels.Keys]);
        }

        return _labels.GetValueOrDefault(name) ?? name;
    }

    private void Relabel(string[] names)
    {
        int longest = names.Max(name => TextWrap.CellWidth(name));
        string[] trimmed = longest > _availableWidth ? WithoutSharedWords(WithoutExtensions(names)) : names;
        Width = Math.Min(_availableWidth, trimmed.Max(name => TextWrap.CellWidth(name)));
        while (Width < longest
            && trimmed.DistinctBy(name => MiddleEllipsis.Shorten(name, Width)).Count() < names.Length)
        {
            Width++;
        }

        for (int index = 0; index < names.Length; index++)
        {
            _labels[names[index]] = MiddleEllipsis.Shorten(trimmed[index], Width);
        }
    }

    // Only the names that are known beforehand are files. A container's name may end in a replica's number.
    private string[] WithoutExtensions(string[] names)
    {
        string[] stems = [.. names.Select(name => _files.Contains(name) ? Path.ChangeExtension(name, null) : name)];
        return stems.Distinct().Count() == names.Length && !stems.Contains("") ? stems : names;
    }

    /// <summary>Removes the words that all names start or end with, such as <c>shop-</c> in <c>shop-web</c>.</summary>
    private static string[] WithoutSharedWords(string[] names)
    {
        if (names.Length < 2)
        {
            return names;
        }

        // A single character, such as a replica's number, is too little to identify a source.
        const int MinLength = 2;
        string first = names[0];
        int removable = Math.Max(0, names.Min(name => name.Length) - MinLength);
        int shared = Math.Min(removable, names.Min(name => name.AsSpan().CommonPrefixLength(first)));
        int start = first.AsSpan(0, shared).LastIndexOfAny(WordSeparators) + 1;
        int end = 0;
        for (int i = 1; i <= removable - start && names.All(name => name[^i] == first[^i]); i++)
        {
            end = WordSeparators.Contains(first[^i]) ? i : end;
        }

        return Array.ConvertAll(names, name => name[start..^end]);
    }
}
