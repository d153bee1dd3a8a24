using System.Buffers;
using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Receives a line, and the number of characters dropped from its end because it was too long.</summary>
internal delegate void LineHandler(ReadOnlySpan<byte> line, long leftOut);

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

            // Log rotation can leave NULs before the first record, and docker compose starts its own lines with a CR.
            chunk = _unfinished.IsEmpty ? chunk.TrimStart(_usesLf ? "\0\r"u8 : "\0"u8) : chunk;
            int end = _usesLf ? chunk.IndexOf(Lf) : chunk.IndexOfAny(Lf, Cr);
            if (end < 0)
            {
                _unfinished.Append(chunk);
                return;
            }

            _followsCr = chunk[end] == Cr;
            _usesLf = !_followsCr;
            EmitLine(chunk[..end]);
            chunk = chunk[(end + 1)..];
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

        onLine(Unfinished, _unfinished.LeftOut);
        _emittedLength = Unfinished.Length;
        return true;
    }

    public void Finish()
    {
        if (!_unfinished.IsEmpty)
        {
            EmitLine([]);
        }
    }

    private void EmitLine(ReadOnlySpan<byte> end)
    {
        if (_unfinished.IsEmpty)
        {
            onLine(end, leftOut: 0);
            return;
        }

        _unfinished.Append(end);
        if (_emittedLength == 0 || Unfinished[_emittedLength..].ContainsAnyExcept(Cr))
        {
            onLine(Unfinished, _unfinished.LeftOut);
        }

        _unfinished.Clear();
        _emittedLength = 0;
    }
}
