using System.Text;

namespace LogWrap.Tool.Entries;

/// <summary>A line of the input with its prefix and its line ending, which is kept for <c>--output raw</c>.</summary>
/// <param name="utf8">The line.</param>
/// <param name="encoding">The encoding that the line had before it was converted, or null if it was not.</param>
internal sealed class RawLine(byte[] utf8, Encoding? encoding)
{
    private Entry? _owner;

    public byte[] Utf8 => utf8;

    public Encoding? Encoding => encoding;

    /// <summary>The line before this one in the same source. It is forgotten once this line has an entry.</summary>
    public RawLine? Previous { get; set; }

    /// <summary>Whether the line has been written. Several records may share one line.</summary>
    public bool IsWritten { get; set; }

    public bool HasOwner => _owner is not null;

    /// <summary>The entry of the latest line, up to this one, that has an entry.</summary>
    public Entry? LatestOwner => Lines().Last()._owner;

    /// <summary>Gives an entry this line, and the lines before it that no entry has yet, such as blank lines.</summary>
    public void AddTo(Entry entry)
    {
        entry.RawLines ??= [];
        int start = entry.RawLines.Count;
        entry.RawLines.AddRange(Previous is { HasOwner: false } ? Lines().Where(line => !line.HasOwner) : [this]);
        entry.RawLines.Reverse(start, entry.RawLines.Count - start);
        for (int index = start; index < entry.RawLines.Count; index++)
        {
            (entry.RawLines[index]._owner, entry.RawLines[index].Previous) = (entry, null);
        }
    }

    private IEnumerable<RawLine> Lines()
    {
        for (RawLine? line = this; line is not null; line = line.Previous)
        {
            yield return line;
        }
    }
}
