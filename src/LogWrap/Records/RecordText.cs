using System.Runtime.CompilerServices;
using LogWrap.Wrapping;

namespace LogWrap.Records;

/// <summary>
/// The characters of a record that is being composed, divided into blocks and held to the limit on length.
/// What lies before the first block is finished output: the usual record is all that, and is written from here.
/// </summary>
internal struct RecordText()
{
    public const int MaxLength = 16 * 1024 * 1024;

    /// <summary>Enough for nearly every record, which then costs no trip to the pool.</summary>
    public const int ScratchLength = 1024;

    // The indents of finished output count toward the limit, so only this much is finished early.
    private const int LongestFinishedEarly = 32 * 1024;

    public CharBuffer Chars = new(new char[ScratchLength]);

    private readonly StyleMark[] _marks = new StyleMark[256];
    private Block[] _blocks = new Block[4];
    private int _blockCount;
    private bool _hasTabOrEscape;
    private long _leftOut;
    private long _unshown;

    /// <summary>The block being composed. It is kept in its place, because copying a struct that was just written to stalls the processor.</summary>
    public readonly ref Block Open => ref _blocks[_blockCount];

    public readonly ReadOnlySpan<char> OpenText => Chars.Text[Open.Start..];

    public readonly ReadOnlySpan<StyleMark> OpenMarks => _marks.AsSpan(0, Open.MarkCount);

    public readonly bool IsAllFinished => _blocks[0].Start == Chars.Length && _leftOut == 0;

    public readonly bool CanFinishEarly(int moreCharacters) => _blockCount == 0 && _leftOut == 0 && moreCharacters <= LongestFinishedEarly - Chars.Length;

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool TryAppendAscii(ReadOnlySpan<char> text)
    {
        if (!HasRoom(text.Length))
        {
            return false;
        }

        if (PrintableAscii.Copy(text, Chars.Extend(text.Length)))
        {
            return true;
        }

        Chars.Length -= text.Length;
        return false;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public bool TryAppendStyledAscii(ReadOnlySpan<char> text, ReadOnlySpan<char> open, ReadOnlySpan<char> close)
    {
        ref Block block = ref Open;
        if (open.IsEmpty || close.IsEmpty || block.MarkCount + 2 > _marks.Length || !HasRoom((long)open.Length + text.Length + close.Length))
        {
            return false;
        }

        int start = Chars.Length - block.Start;
        Span<char> piece = Chars.Extend(open.Length + text.Length + close.Length);
        if (!PrintableAscii.Copy(text, piece[open.Length..]))
        {
            Chars.Length -= piece.Length;
            return false;
        }

        CopyStyle(open, piece);
        CopyStyle(close, piece[^close.Length..]);
        Mark(ref block, start, open.Length, opens: true);
        Mark(ref block, start + piece.Length - close.Length, close.Length, opens: false);
        return true;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AppendStyle(ReadOnlySpan<char> sequences, bool opens)
    {
        if (HasRoom(sequences.Length))
        {
            Mark(ref Open, Chars.Length - Open.Start, sequences.Length, opens);
            CopyStyle(sequences, Chars.Extend(sequences.Length));
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    public void AppendEscaped(ReadOnlySpan<char> text, StyleHandling styles)
    {
        int start = Chars.Length;
        _leftOut += text.Length - (_leftOut > 0 ? 0 : Escaper.Append(text, styles, Math.Max(MaxLength, start), ref Chars));
        Open.IsComplex = true;
        _hasTabOrEscape = _hasTabOrEscape || Chars.Text[start..].ContainsAny('\t', EscapeSequence.Escape);
    }

    public void InsertSpaces(int index, int count)
    {
        if (count > 0 && HasRoom(count))
        {
            // Padding in front of a style moves it from its mark.
            Open.IsComplex |= Chars.Text[index..].Contains(EscapeSequence.Escape);
            Chars.InsertSpaces(index, count);
        }
    }

    /// <summary>Makes the open block an empty one at the end of the text.</summary>
    public readonly void StartBlock() => Open = new Block { Start = Chars.Length };

    public void EndBlock(ReadOnlySpan<char> lineEnd)
    {
        if (_leftOut > 0)
        {
            _leftOut += lineEnd.Length;
            return;
        }

        Open.End = Chars.Length;
        Chars.Append(lineEnd);
        Open.Next = Chars.Length;
        if (++_blockCount == _blocks.Length)
        {
            Array.Resize(ref _blocks, 2 * _blockCount);
        }

        StartBlock();
    }

    public Record Finish(RecordOptions options)
    {
        long leftOut = _leftOut;
        long fullLength = Chars.Length + leftOut;
        _leftOut = 0;
        if (!OpenText.IsEmpty)
        {
            EndBlock(leftOut > 0 ? Environment.NewLine : "");
        }

        if (leftOut > 0)
        {
            Open = new Block { Start = Chars.Length, FirstIndent = RecordWriter.NoticeIndent };
            Chars.Append(RecordWriter.CutNotice(leftOut));
            EndBlock(Environment.NewLine);
            _unshown = fullLength - Chars.Length;
        }

        return new Record(Chars.Text, _blocks.AsSpan(0, _blockCount), options, !_hasTabOrEscape, _unshown);
    }

    public void Clear()
    {
        Chars.Dispose();
        _leftOut = _unshown = _blockCount = 0;
        _hasTabOrEscape = false;
        Open = default;
    }

    // Copies of constant length are single moves, where others are calls. These cover a reset and the themes' colours.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void CopyStyle(ReadOnlySpan<char> sequences, Span<char> destination)
    {
        if (sequences.Length == 4)
        {
            sequences[..4].CopyTo(destination);
        }
        else if (sequences.Length is >= 8 and <= 16)
        {
            sequences[..8].CopyTo(destination);
            sequences.Slice(sequences.Length - 8, 8).CopyTo(destination[(sequences.Length - 8)..]);
        }
        else
        {
            sequences.CopyTo(destination);
        }
    }

    private readonly bool HasRoom(long length) => _leftOut == 0 && length <= MaxLength - Chars.Length;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Mark(ref Block block, int start, int length, bool opens)
    {
        if (block.MarkCount < _marks.Length)
        {
            _marks[block.MarkCount++] = new StyleMark(start, length, opens);
        }
        else
        {
            block.IsComplex = true;
        }

        block.StyleLength += length;
        block.LeavesStyleOpen = opens;
        _hasTabOrEscape = true;
    }
}
