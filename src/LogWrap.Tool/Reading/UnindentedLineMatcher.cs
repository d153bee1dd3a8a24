using System.Text;
using LogWrap.Viewer;

namespace LogWrap.Tool.Reading;

/// <summary>
/// NLog's copy of Microsoft's layout indents only a message's first line. After that header, a line at column 0 may as
/// well be the program's own output, which a level must not hide. So only SQL and a failure's exception are taken.
/// </summary>
internal struct UnindentedLineMatcher(RecordLevel? level)
{
    private int _indented;
    private string? _lastSql;
    private bool _isInTrace;

    public void NoteIndented() => _indented++;

    public bool Take(in InputLine line)
    {
        bool hasStarted = _lastSql is not null || _isInTrace;
        if (!hasStarted && _indented != 1)
        {
            return false;
        }

        string text = Encoding.UTF8.GetString(line.Text);
        if (_isInTrace)
        {
            return LogText.ContinuesStackTrace(text);
        }

        _isInTrace = level >= RecordLevel.Warning && !LogText.ExceptionType(text).IsEmpty;
        bool isSql = _lastSql is null ? LogText.StartsSql(text) : LogText.ContinuesSql(_lastSql, text);
        _lastSql = isSql ? text : null;
        return _isInTrace || isSql;
    }
}
