using LogWrap.Records;
using LogWrap.Viewer;

namespace LogWrap.Tool.Printing;

/// <summary>
/// The names before one stream of records. They are shortened to keep a header to two thirds of its row, but never so
/// far that two read alike. The labels change only when a new name or a longer header comes.
/// </summary>
internal sealed class SourceColumn
{
    private const int MinWidth = 5;

    // Each new name is compared with the others, so any further ones are only shortened.
    private const int MaxNames = 100;
    private const string WordEnds = "-_./ ";

    private readonly Dictionary<string, string> _labels = [];
    private int _longestRest;
    private int _room;

    public int Width { get; private set; }

    /// <summary>Gives what stands for a name. It takes at most <see cref="Width"/>.</summary>
    /// <param name="name">The whole name.</param>
    /// <param name="rest">The cells of the header after the bar.</param>
    /// <param name="width">Those of the row, if it is wrapped.</param>
    public string LabelOf(string name, int rest, int? width)
    {
        _longestRest = Math.Max(_longestRest, rest);
        int room = (int)Math.Max(MinWidth, 2L * (width ?? int.MaxValue) / 3 - SourceLabel.Bar.Length - _longestRest);
        bool isNew = _labels.Count < MaxNames && _labels.TryAdd(name, name);
        if (isNew || room != _room)
        {
            _room = room;
            Relabel([.. _labels.Keys]);
        }

        return _labels.GetValueOrDefault(name) ?? ViewerOutput.Shorten(name, Width);
    }

    private void Relabel(string[] names)
    {
        int longest = names.Max(name => TextWrap.CellWidth(name));
        string[] telling = longest > _room ? WithoutSharedWords(names) : names;
        Width = Math.Min(_room, telling.Max(name => TextWrap.CellWidth(name)));
        while (Width < longest && telling.DistinctBy(name => ViewerOutput.Shorten(name, Width)).Count() < names.Length)
        {
            Width++;
        }

        for (int index = 0; index < names.Length; index++)
        {
            _labels[names[index]] = ViewerOutput.Shorten(telling[index], Width);
        }
    }

    /// <summary>Drops the words that all the names start or end with, as a project's or a deployment's do.</summary>
    private static string[] WithoutSharedWords(string[] names)
    {
        if (names.Length < 2)
        {
            return names;
        }

        // What is left has to say more than a replica's number does.
        const int MinLength = 2;
        string first = names[0];
        int spare = Math.Max(0, names.Min(name => name.Length) - MinLength);
        int shared = Math.Min(spare, names.Min(name => name.AsSpan().CommonPrefixLength(first)));
        int start = first.AsSpan(0, shared).LastIndexOfAny(WordEnds) + 1;
        int end = 0;
        for (int length = 1; length <= spare - start && names.All(name => name[^length] == first[^length]); length++)
        {
            end = WordEnds.Contains(first[^length]) ? length : end;
        }

        return Array.ConvertAll(names, name => name[start..^end]);
    }
}
