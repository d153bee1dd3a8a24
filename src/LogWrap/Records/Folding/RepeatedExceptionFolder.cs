namespace LogWrap.Records;

/// <summary>
/// Shortens an exception that an earlier record showed in full. The repeat keeps its type and message, and the
/// program's own frames that the earlier record lacked. An instance serves one record at a time.
/// </summary>
internal sealed class RepeatedExceptionFolder
{
    private readonly ShownException _current = new();
    private ExceptionHistory? _history;
    private long _countAtStart;

    /// <summary>The exception that the last successful <see cref="Fold"/> referred to.</summary>
    public ShownException Earlier { get; } = new();

    /// <summary>Starts a record. With no history, its exception is neither shortened nor remembered.</summary>
    public void Start(ExceptionHistory? history, DateTimeOffset? time, string? timeText)
    {
        (_history, _countAtStart) = (history, history?.RecordCount ?? 0);
        _current.Reset(hash: null, time, timeText);
    }

    /// <summary>Adds the record to the history. Only a record that was really written may be referred to.</summary>
    public void NoteWritten(bool isQueuedLater)
    {
        _history?.Add(_countAtStart, _current.Hash is null ? null : _current, isQueuedLater);
        _history = null;
    }

    /// <summary>Removes the lines of the record's last exception that were shown before, if it is a repeat.</summary>
    /// <returns>The index of the line that the "as above" row must follow, or null if no line was removed.</returns>
    public int? Fold(ref StackTraceLines lines)
    {
        if (_history is null || FindLastException(lines) is not (int header, int end))
        {
            return null;
        }

        int start = header + 1;
        while (lines[start].Kind == StackTraceLineKind.Text)
        {
            start++;
        }

        long hash = HashOf(lines, header, end);
        if (_history.TryFind(hash, Earlier) && CountRowsShownBefore(lines, start, end) > 1)
        {
            RemoveLinesShownBefore(ref lines, start, end);
            return start - 1;
        }

        Remember(hash, lines, start, end);
        return null;
    }

    /// <summary>Returns the range from the last outer exception's header to its last frame.</summary>
    private static (int Header, int End)? FindLastException(in StackTraceLines lines)
    {
        int last = lines.LastFrame;
        for (int index = last - 1; index >= 0 && lines.SharesBlock(index, last); index--)
        {
            if (lines[index].Kind == StackTraceLineKind.Header && !lines.HeaderAt(index).IsInner)
            {
                bool endsInner = last + 1 < lines.Count && lines[last + 1].Kind == StackTraceLineKind.EndOfInner;
                return (index, endsInner ? last + 2 : last + 1);
            }
        }

        return null;
    }

    // The frames below the one that threw are left out, because an exception gains them as it passes through layers.
    private static long HashOf(in StackTraceLines lines, int header, int end)
    {
        const long Multiplier = 1_099_511_628_211;
        long hash = string.GetHashCode(lines.TextOf(header)[lines.HeaderAt(header).Start..]);
        for (int index = header + 1; index < end; index++)
        {
            bool identifies = lines[index].IsTop || !lines[index].IsFrame;
            hash = identifies ? unchecked(hash * Multiplier + string.GetHashCode(lines.TextOf(index))) : hash;
        }

        return hash;
    }

    private void Remember(long hash, in StackTraceLines lines, int start, int end)
    {
        _current.Reset(hash, _current.Time, _current.TimeText);
        for (int index = start; index < end; index++)
        {
            if (lines[index].Kind == StackTraceLineKind.OwnFrame)
            {
                _current.AddOwnFrame(lines.TextOf(index));
            }
        }
    }

    private int CountRowsShownBefore(in StackTraceLines lines, int start, int end)
    {
        int rows = 0;
        bool isGroupCounted = false;
        for (int index = start; index < end; index++)
        {
            // A group of folded frames takes one row, and helpers take none.
            bool startsGroup = lines[index].Kind == StackTraceLineKind.FoldedFrame && !isGroupCounted;
            isGroupCounted = lines[index].IsHidden && (isGroupCounted || startsGroup);
            rows += startsGroup || (!lines[index].IsHidden && !IsNew(lines, index, end)) ? 1 : 0;
        }

        return rows;
    }

    private void RemoveLinesShownBefore(ref StackTraceLines lines, int start, int end)
    {
        int kept = start;
        for (int index = start; index < end; index++)
        {
            if (IsNew(lines, index, end))
            {
                lines[kept++] = lines[index];
            }
        }

        lines.Remove(kept, end);
    }

    /// <summary>Whether a line is an own frame that the earlier record lacked, or the call that one made.</summary>
    private bool IsNew(in StackTraceLines lines, int index, int end)
    {
        if (lines[index].Kind == StackTraceLineKind.KeptFrame)
        {
            do
            {
                index++;
            }
            while (index < end && lines[index].Kind == StackTraceLineKind.HelperFrame);
        }

        return index < end && lines[index].Kind == StackTraceLineKind.OwnFrame
            && !Earlier.HasOwnFrame(lines.TextOf(index));
    }
}
