using System.Text;
using LogWrap.Reading;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Decides whether an unindented line belongs to a record in Microsoft's layout. NLog's version of that layout indents
/// only a message's first line. An unindented line may also be the program's own output, which --level must not hide,
/// so only SQL is accepted, and an exception if the record is a warning or worse.
/// </summary>
internal struct UnindentedLineMatcher(RecordLevel? level)
{
    private int _indentedLines;
    private string? _lastSql;
    private bool _isInStackTrace;

    public void CountIndentedLine() => _indentedLines++;

    public bool TryAccept(in InputLine line)
    {
        bool hasStarted = _lastSql is not null || _isInStackTrace;
        if (!hasStarted && _indentedLines != 1)
        {
            return false;
        }

        string text = Encoding.UTF8.GetString(line.Text);
        if (_isInStackTrace)
        {
            return StackTraceText.Continues(text);
        }

        _isInStackTrace = level >= RecordLevel.Warning && !StackTraceText.ExceptionType(text).IsEmpty;
        bool isSql = _lastSql is null ? SqlStatements.StartsLine(text) : SqlStatements.Continues(_lastSql, text);
        _lastSql = isSql ? text : null;
        return _isInStackTrace || isSql;
    }
}
