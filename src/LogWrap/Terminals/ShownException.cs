using System.Runtime.InteropServices;

namespace LogWrap.Terminals;

/// <summary>What is remembered of a stack frame.</summary>
/// <param name="Text">A hash of the frame's whole line.</param>
/// <param name="Name">A hash of the frame's short name.</param>
/// <param name="IsOwn">Whether the frame is the program's own.</param>
/// <param name="IsHidden">Whether the frame may have been replaced with a count.</param>
internal readonly record struct ShownFrame(int Text, int Name, bool IsOwn, bool IsHidden);

/// <summary>
/// What is remembered of a record's exceptions: the first line of each, and the frames of the last one. An instance
/// holds only hashes, and is reused.
/// </summary>
internal sealed class ShownException
{
    /// <summary>An exception with more frames than this is always shown in full.</summary>
    public const int MaxFrames = 256;

    private const int MaxFirstLines = 32;

    private readonly List<int> _firstLines = new(MaxFirstLines);
    private readonly List<ShownFrame> _frames = new(MaxFrames);

    /// <summary>The last exception's first line, or null if it can be neither a repeat nor repeated.</summary>
    public int? FirstLine { get; set; }

    /// <summary>A hash of what a repeat must match exactly: the headers, and the inner exceptions' frames.</summary>
    public int Identity { get; set; }

    public ReadOnlySpan<ShownFrame> Frames => CollectionsMarshal.AsSpan(_frames);

    public bool IsEmpty => _firstLines.Count == 0;

    // Once the list is full, the record is assumed to contain every first line.
    private bool IsFull => _firstLines.Count == MaxFirstLines;

    public void Clear()
    {
        _firstLines.Clear();
        _frames.Clear();
        FirstLine = null;
    }

    public void AddFirstLine(int firstLine)
    {
        if (!HasFirstLine(firstLine))
        {
            _firstLines.Add(firstLine);
        }
    }

    public void AddFrame(ShownFrame frame) => _frames.Add(frame);

    public bool HasFirstLine(int firstLine) => IsFull || _firstLines.Contains(firstLine);

    /// <summary>Whether a reader could take an exception in one of the records for an exception in the other.</summary>
    public bool LooksLike(ShownException other)
    {
        foreach (int firstLine in _firstLines)
        {
            if (other.HasFirstLine(firstLine))
            {
                return true;
            }
        }

        return IsFull;
    }

    public bool IsSameAs(ShownException other) =>
        FirstLine is not null && FirstLine == other.FirstLine && Identity == other.Identity
        && Frames.SequenceEqual(other.Frames);

    public int CountFramesNamed(int name)
    {
        int count = 0;
        foreach (ShownFrame frame in _frames)
        {
            count += frame.Name == name ? 1 : 0;
        }

        return count;
    }

    public void CopyFrom(ShownException other)
    {
        Clear();
        _firstLines.AddRange(other._firstLines);
        _frames.AddRange(other._frames);
        FirstLine = other.FirstLine;
        Identity = other.Identity;
    }
}
