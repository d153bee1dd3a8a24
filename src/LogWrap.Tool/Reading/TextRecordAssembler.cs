using System.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;
using LogWrap.Viewer;

namespace LogWrap.Tool.Reading;

/// <summary>Gathers one source's lines of text into records. Such a record is whole only when another starts.</summary>
internal sealed class TextRecordAssembler(string? name, EntryReorderBuffer entries, bool gathersTraces)
{
    private const int MaxBlankLines = 1000;

    // A longer stack trace is folded in parts, so that the limit on a record's length cuts nothing from it.
    private const int MaxStackTraceLength = LimitedText.MaxLength / 4 * 3;

    // Those of the last record, whose later lines may still come when it has been shown.
    private readonly HeaderTimePattern _shape = new();
    private Entry? _record;
    private TextFormat _format;
    private bool _isTimed;
    private bool _hasBars;
    private UnindentedLineMatcher _unindented;

    private Entry? _open;

    // Blank lines are kept inside a record and in plain text, but not between records. A name with nothing behind it
    // may be plain text itself.
    private int _blankLines;
    private bool _followsText = name is not null;

    /// <summary>The position that the open record has reserved, or null if no record is open.</summary>
    public long? OpenPosition { get; private set; }

    /// <summary>Whether a line in no known format would count as a part of the last record.</summary>
    public bool TakesAnyLine => _format == TextFormat.Unmarked;

    public static TextHeader HeaderOf(in InputLine line)
    {
        TextHeader header = TextHeader.Read(line.Text);
        return header.Format != TextFormat.None ? header
            : line.IsFromJournal ? MicrosoftHeaders.ReadSystemd(line.Text, level: null)
            : TextHeader.Read(line.TextWithTime);
    }

    public void Add(in InputLine line)
    {
        ReadOnlySpan<byte> indent = "      "u8;
        if (!line.Text.ContainsAnyExcept(" \t"u8))
        {
            _blankLines = Math.Min(_blankLines + 1, MaxBlankLines);
        }
        else if (_format == TextFormat.Indented && line.Text.StartsWith(indent))
        {
            _unindented.NoteIndented();
            Continue(line.Text[indent.Length..], line.LeftOut);
        }
        else if (HeaderOf(line) is { Format: not TextFormat.None } header)
        {
            Start(header, line);
        }
        else if (TryTakeUnindented(line))
        {
            Continue(_isTimed || line.TextWithTime.IsEmpty ? line.Text : line.TextWithTime, line.LeftOut);
        }
        else if (!gathersTraces || line.LeftOut > 0 || !TryGatherTrace(line))
        {
            AddUnknown(line);
        }
    }

    public void AddUnknown(in InputLine line)
    {
        StartText();

        // With nothing else around it, a time is as likely to be the line's own.
        bool keepsTime = name is null && !line.TextWithTime.IsEmpty;
        var entry = new Entry { Kind = EntryKind.Text, Source = name, Time = keepsTime ? null : line.Time };
        bool hasOwnTime = TimeParser.TryRead(line.Text.TrimStart((byte)'['), out DateTimeOffset time, out _, out _);
        entry.NearestTime = line.Time ?? (hasOwnTime ? time : null);
        entry.Body.Append(keepsTime ? line.TextWithTime : line.Text);
        entry.Body.LeaveOut(line.LeftOut);
        entries.Add(entry);
    }

    /// <summary>Lets the open record be shown. Lines that still come for it are shown as its rest.</summary>
    public void Close()
    {
        if (_open is null)
        {
            return;
        }

        if (_open.Kind != EntryKind.StackTrace)
        {
            FinishRecord(_open);
        }

        entries.Add(_open, OpenPosition);
        (_open, OpenPosition) = (null, null);
    }

    /// <summary>Ends the last record for good, since another has followed it.</summary>
    public void End()
    {
        Close();
        (_record, _format, _blankLines, _followsText) = (null, TextFormat.None, 0, false);
    }

    public void Finish()
    {
        for (int count = _followsText ? _blankLines : 0; count > 0; count--)
        {
            entries.Add(new Entry { Kind = EntryKind.Text, Source = name });
        }

        End();
    }

    private bool TryTakeUnindented(in InputLine line) => TakesAnyLine
        ? !IsFromElsewhere(line.Text) && !_shape.Starts(line)
        : _format == TextFormat.Indented && _unindented.Take(line);

    // A crash, or tail's name of a file, must not pass for a part of the last record, which a level may hide.
    private static bool IsFromElsewhere(ReadOnlySpan<byte> text) =>
        LogText.StartsCrashReport(text) || (text.StartsWith("==> "u8) && text.EndsWith(" <=="u8));

    // Microsoft's own scopes are lists of Name:value, and several are joined by arrows.
    private static bool IsScopes(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> scopes = text.StartsWith("=> "u8) ? text["=> ".Length..] : [];
        bool isPair = scopes.IndexOfAny(": "u8) is > 0 and int end && scopes[end..] is [(byte)':', not (byte)' ', ..];
        return isPair || scopes.IndexOf(" => "u8) > 0 || scopes.StartsWith("System.Collections."u8);
    }

    private void Start(in TextHeader header, in InputLine line)
    {
        End();
        (_format, _hasBars) = (header.Format, header.HasBars);

        // The time that was taken for a prefix may have been the header's own.
        _isTimed = line.Time is not null && (header.Time.IsEmpty || header.Time.Overlaps(line.Text));
        _unindented = new UnindentedLineMatcher(header.Level);
        _shape.Note(header, line);
        Entry entry = _record = OpenEntry(EntryKind.Record);
        entry.Level = header.Level;
        entry.Time = line.Time;
        TimeParser.Set(entry, header.Time);
        entry.LevelText = header.Level is null ? Encoding.UTF8.GetString(header.LevelName) : null;
        entry.EventId = header.EventId;
        entry.CategoryText.Append(header.Category);
        entry.Body.Append(header.Extras);
        if (_format != TextFormat.Unmarked && SingleLineStackTraces.IsJoined(header.Message))
        {
            entry.Body.Append(SingleLineStackTraces.Split(Encoding.UTF8.GetString(header.Message)));
        }
        else
        {
            entry.Body.Append(header.Message);
        }

        entry.Body.LeaveOut(line.LeftOut);
    }

    private void Continue(ReadOnlySpan<byte> text, long leftOut)
    {
        Entry entry = _open ?? OpenEntry(EntryKind.Continuation);
        bool isFirst = entry.Body.Length == 0;
        bool mayBeScopes = _format == TextFormat.Indented && entry is { Kind: EntryKind.Record, Scopes: null };
        if (isFirst && mayBeScopes && IsScopes(text))
        {
            (entry.Scopes, entry.WereScopesPrinted) = (Encoding.UTF8.GetString(text), true);
        }
        else
        {
            entry.Body.Append(isFirst ? "" : _blankLines == 0 ? "\n" : new string('\n', _blankLines + 1));
            entry.Body.Append(text);
        }

        entry.Body.LeaveOut(leftOut);
        _blankLines = 0;
    }

    private void FinishRecord(Entry entry)
    {
        // What was taken for the scopes or the category, if nothing has followed, was the message.
        if (entry is { Body.Length: 0, Scopes: string message })
        {
            entry.Body.Append(message);
            entry.Scopes = null;
        }
        else if (entry.Body.Length == 0 && _format == TextFormat.Unmarked && !_hasBars)
        {
            entry.Body.Append(entry.Category);
            entry.CategoryText.Truncate(0);
        }

        if (_hasBars)
        {
            TextBodyParser.SeparateTrailer(entry);
        }

        TextBodyParser.FindException(entry, _hasBars);
    }

    /// <summary>Adds a line to a stack trace that is in no record, such as the runtime's report of a crash.</summary>
    private bool TryGatherTrace(in InputLine line)
    {
        string text = Encoding.UTF8.GetString(line.Text);
        Entry? trace = _open is { Kind: EntryKind.StackTrace } && LogText.ContinuesStackTrace(text) ? _open : null;
        if (trace is null && !LogText.StartsStackTrace(text))
        {
            return false;
        }

        if (trace is null || trace.Body.Length + text.Length > MaxStackTraceLength)
        {
            StartText();
            trace = OpenEntry(EntryKind.StackTrace);
            trace.Time = line.Time;
        }

        trace.Body.Append(trace.Body.Length > 0 ? "\n" : "");
        trace.Body.Append(text);
        _blankLines = 0;
        return true;
    }

    private void StartText()
    {
        Finish();
        _followsText = true;
    }

    private Entry OpenEntry(EntryKind kind)
    {
        _open = new Entry { Kind = kind, Source = name, Start = _record };
        OpenPosition = entries.Reserve();
        return _open;
    }
}
