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
    private bool _hasJsonRecords;

    /// <summary>Adds JSON, given both as the entry that it parses to and as its lines of text.</summary>
    public void Add(Entry entry, ReadOnlySpan<byte> text)
    {
        if (_held is not null)
        {
            AddRecord(_held);
            _held = null;
        }

        bool isAnnounced = assembler.AnnouncesData;
        bool mayBeData = assembler.HasOpenRecord && (isAnnounced || assembler.AcceptsAnyLine);
        if (!mayBeData || (!isAnnounced && (entry.HasLoggerFields || _hasJsonRecords)))
        {
            AddRecord(entry);
        }
        else if (isAnnounced && !entry.HasLoggerFields && !_hasJsonRecords)
        {
            AddData(text, level: null);
        }
        else
        {
            _held = entry;
            _heldText.Clear();
            _heldText.Append(text);
        }
    }

    /// <summary>Adds any held JSON to the text record, because no other JSON record has followed it.</summary>
    public void Flush()
    {
        if (_held is not null)
        {
            AddData(_heldText.Span, _held.Level);
            _held = null;
        }
    }

    private void AddRecord(Entry entry)
    {
        _hasJsonRecords = true;
        assembler.EndRecord();
        entries.Add(entry);
    }

    private void AddData(ReadOnlySpan<byte> text, RecordLevel? level) =>
        assembler.AddToRecord(new InputLine { Text = text.TrimEnd((byte)'\n') }, level);
}
