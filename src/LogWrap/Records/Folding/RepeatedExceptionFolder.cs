using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>The row "... as above, up to Db.Save".</summary>
/// <param name="LineBefore">The index of the line that the row follows.</param>
/// <param name="NamedFrame">The frame after "up to", or null if the row stands for all the earlier frames.</param>
internal readonly record struct AsAboveRow(int LineBefore, StackTraceLine? NamedFrame);

/// <summary>
/// Shortens an exception that repeats the latest exception with the same first line. The repeat keeps all its headers,
/// and one row replaces the frames that the two have in common. An instance serves one record at a time.
/// </summary>
internal sealed class RepeatedExceptionFolder
{
    private readonly ShownException _current = new();
    private readonly ShownException _earlier = new();
    private ExceptionHistory? _history;
    private ExceptionHistory.Destination _destination;

    // The record's number in the history, if the record holds an exception.
    private long? _number;

    // The number of the record that shows the frames, if this record is a repeat.
    private long? _shownInFull;

    /// <summary>Whether the current record's exceptions are remembered.</summary>
    public bool IsActive => _history is not null;

    /// <summary>Whether the record must be rendered again, because another thread may have come between.</summary>
    public bool IsOvertaken => _shownInFull is not null && !_history!.IsInOrder(_number!.Value);

    /// <summary>Starts a record. With no destination, its exception is neither shortened nor remembered.</summary>
    public void Start(ExceptionHistory.Destination? destination)
    {
        if (_number is long abandoned)
        {
            _history!.Forget(abandoned);
        }

        _history = destination?.Target.Exceptions;
        _destination = destination ?? default;
        _number = _shownInFull = null;
    }

    /// <summary>Reports that the record has been written. Only such a record may be referred to.</summary>
    public void NoteWritten()
    {
        if (_number is long number)
        {
            _history!.NoteWritten(number, _shownInFull ?? number);
        }
        else
        {
            _history?.CountRecord();
        }

        _number = null;
        Start(destination: null);
    }

    /// <summary>Adds the record's exceptions to the history, and removes the frames that were shown before.</summary>
    /// <returns>The row that replaces the frames, or null if no line was removed.</returns>
    public AsAboveRow? Fold(ref StackTraceLines lines)
    {
        if (_history is null)
        {
            return null;
        }

        _current.Clear();
        ExceptionLines? last = ExceptionSummarizer.Summarize(lines, _current);
        if (_current.IsEmpty)
        {
            return null;
        }

        (_number, long? shownInFull) = _history.Add(_current, _destination, _earlier);
        if (shownInFull is null || last is not ExceptionLines exception
            || ChooseFrames(exception.RequiredFrames) is not (int count, var named))
        {
            return null;
        }

        bool replacesAll = count == _current.Frames.Length;
        int end = replacesAll ? exception.End : LineOfFrame(lines, exception, count);
        int? namedLine = named is int frame ? LineOfFrame(lines, exception, frame) : null;

        // A marker after the named frame still shows which exception the remaining frames belong to.
        int markersStart = replacesAll ? end : namedLine!.Value;
        if (CountRemovedRows(lines, exception.Header, markersStart, end) < 2)
        {
            return null;
        }

        _shownInFull = shownInFull;
        StackTraceLine? namedFrame = namedLine is int line ? lines[line] : null;
        return new AsAboveRow(RemoveFrames(ref lines, exception.Header, markersStart, end), namedFrame);
    }

    /// <summary>Returns how many frames the row stands for, and the index of the frame that it names.</summary>
    private (int Count, int? Named)? ChooseFrames(int required)
    {
        ReadOnlySpan<ShownFrame> frames = _current.Frames;
        int count = CountCommonFrames();
        bool hasAllEarlierFrames = count == _earlier.Frames.Length;

        // A library that logs and rethrows shows only its own frames, so the last of them can be named even if folded.
        if (hasAllEarlierFrames && count > 0 && PrecedesOwnFrames(frames[count - 1].Name))
        {
            return (count, count - 1);
        }

        bool isIdentical = hasAllEarlierFrames && count == frames.Length;
        while (count > 0 && count >= required)
        {
            int named = LastOwnFrameBefore(count) ?? LastShownFrameBefore(count);
            if (CanBeFoundByName(named))
            {
                // If the program's frames start later, the library call that they made must stay visible.
                bool endsAtName = !frames[named].IsOwn && count < frames.Length;
                return (endsAtName ? Math.Max(named + 1, required) : count, named);
            }

            // A name that occurs twice, as in a recursion, does not say where the common frames end.
            if (isIdentical)
            {
                return (count, null);
            }

            count = named;
        }

        return null;
    }

    // The reader may meet the current exception's twin first, if another thread logs it at the same time.
    private bool CanBeFoundByName(int frame)
    {
        int name = _current.Frames[frame].Name;
        return !IsHidden(frame) && _earlier.CountFramesNamed(name) == 1 && _current.CountFramesNamed(name) == 1;
    }

    private bool PrecedesOwnFrames(int name)
    {
        ReadOnlySpan<ShownFrame> frames = _current.Frames;
        int last = frames.Length - 1;
        while (frames[last].Name != name)
        {
            last--;
        }

        return LastOwnFrameBefore(last + 1) is null && _earlier.CountFramesNamed(name) == 1;
    }

    private bool IsHidden(int frame) => _current.Frames[frame].IsHidden || _earlier.Frames[frame].IsHidden;

    private int CountCommonFrames()
    {
        ReadOnlySpan<ShownFrame> current = _current.Frames;
        ReadOnlySpan<ShownFrame> earlier = _earlier.Frames;
        int count = 0;
        while (count < current.Length && count < earlier.Length
            && current[count].Text == earlier[count].Text && current[count].IsOwn == earlier[count].IsOwn)
        {
            count++;
        }

        return count;
    }

    private int? LastOwnFrameBefore(int end)
    {
        for (int index = end - 1; index >= 0; index--)
        {
            if (_current.Frames[index].IsOwn)
            {
                return index;
            }
        }

        return null;
    }

    private int LastShownFrameBefore(int end)
    {
        int index = end - 1;
        while (index > 0 && IsHidden(index))
        {
            index--;
        }

        return index;
    }

    private static int LineOfFrame(in StackTraceLines lines, ExceptionLines exception, int frame)
    {
        int index = exception.Header;
        for (int seen = 0; seen <= frame; seen += lines[index].IsFrame ? 1 : 0)
        {
            index++;
        }

        return index;
    }

    private static bool IsRemoved(in StackTraceLines lines, int index, int markersStart) =>
        lines[index].IsFrame || (lines[index].Kind == StackTraceLineKind.EndOfInner && index < markersStart);

    private static int CountRemovedRows(in StackTraceLines lines, int start, int markersStart, int end)
    {
        int rows = 0;
        bool isGroupCounted = false;
        for (int index = start; index < end; index++)
        {
            // A group of folded frames takes one row, and helpers take none.
            bool startsGroup = lines[index].Kind == StackTraceLineKind.FoldedFrame && !isGroupCounted;
            isGroupCounted = lines[index].IsHidden && (isGroupCounted || startsGroup);
            bool takesRow = startsGroup || !lines[index].IsHidden;
            rows += takesRow && IsRemoved(lines, index, markersStart) ? 1 : 0;
        }

        return rows;
    }

    /// <returns>The new index of the last line of the exception's headers and messages.</returns>
    private static int RemoveFrames(ref StackTraceLines lines, int start, int markersStart, int end)
    {
        int kept = start;
        int lastText = start;
        for (int index = start; index < end; index++)
        {
            if (!IsRemoved(lines, index, markersStart))
            {
                lastText = lines[index].Kind == StackTraceLineKind.EndOfInner ? lastText : kept;
                lines[kept++] = lines[index];
            }
        }

        lines.Remove(kept, end);
        return lastText;
    }
}
