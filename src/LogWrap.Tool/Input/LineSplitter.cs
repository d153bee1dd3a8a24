using System.Buffers;
using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Receives a line, its ending, and the number of characters dropped because it was too long.</summary>
internal delegate void LineHandler(ReadOnlySpan<byte> line, ReadOnlySpan<byte> ending, long leftOut);

/// <summary>Splits chunks of UTF-8 into lines, which may end in LF, CRLF or CR.</summary>
internal sealed class LineSplitter(LineHandler onLine)
{
    private const byte Lf = (byte)'\n';
    private const byte Cr = (byte)'\r';

    private readonly LineBuffer _unfinished = new();

    // Set once a line has ended in LF. After that, a lone CR is part of a message and must not start a new record.
    private bool _usesLf;
    private bool _followsCr;

    // How much of the unfinished line has already been emitted.
    private int _emittedLength;

    public ReadOnlySpan<byte> Unfinished => _unfinished.Span;

    public void Add(ReadOnlySpan<byte> chunk)
    {
        while (!chunk.IsEmpty)
        {
            if (_followsCr)
            {
                _followsCr = false;
                _usesLf = chunk[0] == Lf;
                chunk = _usesLf ? chunk[1..] : chunk;
            }

            // Log rotation can leave NULs before the first record.
            chunk = _unfinished.IsEmpty ? chunk.TrimStart((byte)0) : chunk;
            int end = _usesLf ? chunk.IndexOf(Lf) : chunk.IndexOfAny(Lf, Cr);
            if (end < 0)
            {
                _unfinished.Append(chunk);
                return;
            }

            int next = end + (chunk[end..] is [Cr, Lf, ..] ? 2 : 1);
            _usesLf = chunk[next - 1] == Lf;
            _followsCr = !_usesLf;
            EmitLine(chunk[..end], chunk[end..next]);
            chunk = chunk[next..];
        }
    }

    /// <summary>
    /// Emits a line that has not ended yet, unless that has been done. If more of the line comes later, the whole
    /// line is emitted again, because only the whole line shows whether it is a record.
    /// </summary>
    public bool TryEmitUnfinished()
    {
        bool endsInsideCharacter = Rune.DecodeLastFromUtf8(Unfinished, out _, out _) == OperationStatus.NeedMoreData;
        if (Unfinished.Length == _emittedLength || endsInsideCharacter)
        {
            return false;
        }

        onLine(Unfinished, ending: [], _unfinished.LeftOut);
        _emittedLength = Unfinished.Length;
        return true;
    }

    public void Finish()
    {
        if (!_unfinished.IsEmpty)
        {
            EmitLine([], ending: []);
        }
    }

    private void EmitLine(ReadOnlySpan<byte> end, ReadOnlySpan<byte> ending)
    {
        if (_unfinished.IsEmpty)
        {
            onLine(end, ending, leftOut: 0);
            return;
        }

        _unfinished.Append(end);
        if (_emittedLength == 0 || Unfinished[_emittedLength..].ContainsAnyExcept(Cr))
        {
            onLine(Unfinished, ending, _unfinished.LeftOut);
        }

        _unfinished.Clear();
        _emittedLength = 0;
    }
}
