using System.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>Gathers one source's lines of text into records. Such a record is whole only when another starts.</summary>
internal sealed class TextAssembler(string? name, EntryQueue queue, bool gathersTraces)
{
    private const int MostBlankLines = 100;

    // Those of the last record, whose later lines may still come when it has been shown.
    private TextFormat _format;
    private RecordLevel _level;
    private bool _isTimed;

    private Entry? _open;
    private TraceGatherer? _trace;
    private int _blankLines;

    /// <summary>Whether a line in no known format would count as a part of the last record.</summary>
    public bool TakesAnyLine => _format == TextFormat.Serilog;

    public void Add(in Line line)
    {
        ReadOnlySpan<byte> indent = "      "u8;
        if (!line.Text.ContainsAnyExcept(" \t"u8))
        {
            _blankLines = Math.Min(_blankLines + 1, MostBlankLines);
        }
        else if (_format == TextFormat.SimpleConsole && line.Text.StartsWith(indent))
        {
            Continue(line.Text[indent.Length..], line.LeftOut);
        }
        else if (TextHeader.Read(line.Text) is { Format: not TextFormat.None } header)
        {
            Start(header, line);
        }
        else if (TakesAnyLine && !IsFromRuntime(line.Text))
        {
            Continue(_isTimed || line.TextWithTime.IsEmpty ? line.Text : line.TextWithTime, line.LeftOut);
        }
        else
        {
            AddUnknown(line);
        }
    }

    /// <summary>Lets the open record be shown. Lines that still come for it are shown as its rest.</summary>
    public void Close()
    {
        if (_open is null)
        {
            return;
        }

        _trace?.Finish();
        _trace = null;

        // A message of one line that starts as scopes do.
        if (_open is { Body.Length: 0, Scopes: string message })
        {
            _open.Body.Append(message);
            _open.Scopes = null;
        }

        if (_open.Kind != EntryKind.Trace)
        {
            TextBody.FindException(_open);
        }

        _open.Close = null;
        _open = null;
    }

    /// <summary>Ends the last record for good, since something else has followed it.</summary>
    public void End()
    {
        Close();
        _format = TextFormat.None;
        _blankLines = 0;
    }

    // A crash must not pass for a part of the last record, which a level may hide.
    private static bool IsFromRuntime(ReadOnlySpan<byte> text) => text.StartsWith("Unhandled exception."u8)
        || text.StartsWith("Process terminated."u8) || text.StartsWith("Stack overflow."u8)
        || text.StartsWith("Unhandled Exception:"u8) || text.StartsWith("Fatal error."u8)
        || text.StartsWith("Out of memory."u8);

    private void Start(in TextHeader header, in Line line)
    {
        End();
        (_format, _level, _isTimed) = (header.Format, header.Level, line.Time is not null);
        Entry entry = OpenEntry(EntryKind.Record);
        entry.Time = line.Time;
        Times.Set(entry, header.Time);
        entry.EventId = header.EventId;
        entry.CategoryText.Append(header.Category);
        entry.Body.Append(header.Message);
        entry.Body.LeaveOut(line.LeftOut);
    }

    private void Continue(ReadOnlySpan<byte> text, long leftOut)
    {
        Entry entry = _open ?? OpenEntry(EntryKind.Rest);
        bool isFirst = entry.Body.Length == 0;
        if (isFirst && entry is { Kind: EntryKind.Record, Scopes: null, EventId: not null } && text.StartsWith("=> "u8))
        {
            entry.Scopes = Encoding.UTF8.GetString(text);
        }
        else
        {
            entry.Body.Append(isFirst ? "" : _blankLines == 0 ? "\n" : new string('\n', _blankLines + 1));
            entry.Body.Append(text);
        }

        entry.Body.LeaveOut(leftOut);
        _blankLines = 0;
    }

    private bool TryGatherTrace(in Line line)
    {
        string text = Encoding.UTF8.GetString(line.Text);
        bool continues = _trace is not null && TraceGatherer.Continues(text);
        if (!continues && !TraceGatherer.Starts(text))
        {
            return false;
        }

        if (!continues || _trace is { IsFull: true })
        {
            End();
            Entry entry = OpenEntry(EntryKind.Trace);
            entry.Time = line.Time;
            _trace = new TraceGatherer(entry);
        }

        _trace?.Add(text);
        return true;
    }

    private void AddUnknown(in Line line)
    {
        if (gathersTraces && line.LeftOut == 0 && TryGatherTrace(line))
        {
            return;
        }

        End();

        // With nothing else around it, a time is as likely to be the line's own.
        bool keepsTime = name is null && !line.TextWithTime.IsEmpty;
        var entry = new Entry { Kind = EntryKind.Text, Source = name, Time = keepsTime ? null : line.Time };
        entry.Body.Append(keepsTime ? line.TextWithTime : line.Text);
        entry.Body.LeaveOut(line.LeftOut);
        queue.Add(entry);
    }

    private Entry OpenEntry(EntryKind kind)
    {
        _open = new Entry { Kind = kind, Source = name, Level = _level, Close = Close };
        queue.Add(_open);
        return _open;
    }
}
