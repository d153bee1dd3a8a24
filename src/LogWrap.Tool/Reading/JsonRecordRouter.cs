using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Decides whether JSON that parses as a record is one, or is data inside a text record, such as a response's body. If
/// the JSON itself does not tell, it is held until the next line, because JSON records come one after another.
/// </summary>
internal sealed class JsonRecordRouter(TextRecordAssembler assembler, EntryReorderBuffer entries)
{
    private readonly LineBuffer _heldText = new();
    private Entry? _held;
    private RawLine? _heldRawLine;
    private int _blankLinesAfterHeld;
    private bool _hasJsonRecords;

    /// <summary>Adds JSON, given both as the entry that it parses to and as its lines of text.</summary>
    public void Add(Entry entry, in InputLine line)
    {
        bool hasHeader = entry.HasLoggerFields || (entry.Level is not null && (entry.Time, entry.TimeText) != default);
        entry.MayBeData = !hasHeader;
        if (_held is not null && hasHeader)
        {
            AddRecord(_held, _heldRawLine);
            (_held, _blankLinesAfterHeld) = (null, 0);
        }

        Flush();
        bool followsColon = assembler.LastLineEndsWithColon;
        bool mayBeData = assembler.HasOpenRecord && (followsColon || assembler.AcceptsAnyLine);
        if (!mayBeData || (!followsColon && (entry.HasLoggerFields || (hasHeader && _hasJsonRecords))))
        {
            AddRecord(entry, line.Raw);
        }
        else if (hasHeader)
        {
            (_held, _heldRawLine) = (entry, line.Raw);
            _heldText.Clear();
            _heldText.Append(line.Text);
        }
        else
        {
            assembler.AddJsonToRecord(line, entry.Level);
        }
    }

    /// <summary>Holds a blank line behind held JSON, because one may stand between two JSON records too.</summary>
    public bool TryHoldBlankLine()
    {
        _blankLinesAfterHeld += _held is null ? 0 : 1;
        return _held is not null;
    }

    /// <summary>Adds any held JSON to the text record, because no other JSON record has followed it.</summary>
    public void Flush()
    {
        if (_held is not null)
        {
            assembler.AddJsonToRecord(new InputLine { Text = _heldText.Span, Raw = _heldRawLine }, _held.Level);
            _held = null;
        }

        for (; _blankLinesAfterHeld > 0; _blankLinesAfterHeld--)
        {
            assembler.TryAddRecordLine(default);
        }
    }

    private void AddRecord(Entry entry, RawLine? lastLine)
    {
        _hasJsonRecords = true;
        assembler.EndRecord();
        lastLine?.AddTo(entry);
        entries.Add(entry);
    }
}
