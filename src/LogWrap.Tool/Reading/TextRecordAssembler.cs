using System.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>Groups one source's text lines into records. Only the next header proves a record complete.</summary>
internal sealed class TextRecordAssembler(
    string? name, EntryReorderBuffer entries, ReadOptions options, SourceSample sample)
{
    private const int MaxBlankLines = 1000;

    // A longer stack trace is split into several entries, so that the maximum record length does not truncate it.
    private const int MaxStackTraceLength = LimitedText.MaxLength / 4 * 3;

    // A host stamps the lines of one record within moments. A line that comes much later is not a part of it.
    private static readonly TimeSpan MaxLineDelay = TimeSpan.FromSeconds(5);

    // The state of the last record. It is kept after the record is shown, because more of its lines may still arrive.
    private readonly HeaderTimePattern _timePattern = new();
    private Entry? _lastRecord;
    private RecordLevel? _headerLevel;
    private DateTimeOffset? _lastLineTime;
    private TextFormat _format;
    private bool _hasTimePrefix;
    private bool _isPipeDelimited;
    private UnindentedLineMatcher _unindented;
    private string? _messageIfAlone;

    private Entry? _open;

    // Blank lines are kept inside a record and in plain text, but not between records. A named source starts out in
    // plain text, because a line with only a prefix, such as "name |", may really be text and must not be dropped.
    private int _blankLines;
    private RawLine? _lastBlankLine;
    private bool _followsPlainText = name is not null;

    /// <summary>The position that the open record has reserved, or null if no record is open.</summary>
    public long? OpenPosition { get; private set; }

    /// <summary>Whether a line in no known format would count as part of the last record.</summary>
    public bool AcceptsAnyLine => _format == TextFormat.Unmarked;

    /// <summary>Whether a record has been started, and neither another record nor silence has finished it.</summary>
    public bool HasOpenRecord => _open is { Kind: EntryKind.Record or EntryKind.Continuation };

    /// <summary>Whether the record so far ends with a colon, as in <c>Upstream answered:</c>.</summary>
    public bool LastLineEndsWithColon { get; private set; }

    private static ReadOnlySpan<byte> Indent => "      "u8;

    public TextHeader HeaderOf(scoped in InputLine line) => sample.Layout.HeaderOf(line, options.Patterns);

    /// <summary>Whether a line has the indent with which Microsoft's format continues the last record.</summary>
    public bool IsIndentedLine(ReadOnlySpan<byte> text) => _format == TextFormat.Indented && text.StartsWith(Indent);

    /// <summary>Adds a line if it is blank, is a header, or is indented as the last record's format does it.</summary>
    public bool TryAddRecordLine(in InputLine line)
    {
        if (!line.Text.ContainsAnyExcept(" \t"u8))
        {
            _blankLines = Math.Min(_blankLines + 1, MaxBlankLines);
            _lastBlankLine = line.Raw;
        }
        else if (IsIndentedLine(line.Text))
        {
            _unindented.CountIndentedLine();
            Continue(line.Text[Indent.Length..], line);
        }
        else if (HeaderOf(line) is not { Format: not TextFormat.None } header)
        {
            return false;
        }
        else if (IsHeaderRepeated(header))
        {
            Continue(header.Message, line);
        }
        else
        {
            Start(header, line);
        }

        return true;
    }

    /// <summary>Adds any other line to the last record or to a stack trace, or else as plain text.</summary>
    public void AddOtherLine(in InputLine line)
    {
        if (TryAcceptUnindented(line))
        {
            ReadOnlySpan<byte> text = _hasTimePrefix || line.TextWithTime.IsEmpty ? line.Text : line.TextWithTime;
            Continue(text, line, UnrecognizedHeaderHints.FindLevel(text));
            _lastLineTime = line.Time ?? _lastLineTime;
        }
        else if (BuildHeaders.Read(line.Text) is { Format: not TextFormat.None } header)
        {
            Start(header, line);
        }
        else if (!options.GathersStackTraces || line.LeftOut > 0 || !TryGatherStackTrace(line))
        {
            AddPlainText(line);
        }
    }

    /// <summary>Adds one or more lines of JSON to the last record. The level is the one that the JSON names.</summary>
    public void AddJsonToRecord(in InputLine json, RecordLevel? level) =>
        Continue(json.Text.TrimEnd((byte)'\n'), json, level);

    public void AddPlainText(in InputLine line)
    {
        StartPlainText();

        // With no container name, a leading time may be the program's own text and not a prefix, so it stays in place.
        bool keepsTime = name is null && !line.TextWithTime.IsEmpty && !sample.Layout.HasTimePrefix;
        var entry = new Entry { Kind = EntryKind.Text, Source = name, Time = keepsTime ? null : line.Time };
        ReadOnlySpan<byte> start = line.Text.TrimStart((byte)'[');
        bool hasOwnTime = TimeParser.TryRead(start, out DateTimeOffset time, out _, out bool hasZone);
        entry.HasLocalTime = line.Time is null ? !hasZone : line.HasLocalTime;
        entry.NearestTime = line.Time ?? (hasOwnTime ? time : null);
        entry.StandsAlone = IsOutsideRecord(line.Text);
        entry.Body.Append(keepsTime ? line.TextWithTime : line.Text);
        entry.Body.LeaveOut(line.LeftOut);
        line.Raw?.AddTo(entry);
        entries.Add(entry);
    }

    /// <summary>Passes the open record on to be shown. Its later lines, if any, become a continuation entry.</summary>
    public void EmitOpenRecord()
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

    /// <summary>Ends the last record permanently, so that no later line can continue it.</summary>
    public void EndRecord()
    {
        AddBlankLinesTo(_open);
        EmitOpenRecord();
        (_lastRecord, _format, _blankLines, _followsPlainText) = (null, TextFormat.None, 0, false);
    }

    public void EndRecordAndEmitBlankLines()
    {
        for (int count = _followsPlainText ? _blankLines : 0; count > 0; count--)
        {
            var blank = new Entry { Kind = EntryKind.Text, Source = name };
            AddBlankLinesTo(blank);
            entries.Add(blank);
        }

        EndRecord();
    }

    private void AddBlankLinesTo(Entry? entry)
    {
        if (entry is not null && _lastBlankLine is { HasOwner: false })
        {
            _lastBlankLine.AddTo(entry);
        }
    }

    // logcat and some loggers write the header again before each line of a stack trace, or of another logger's record.
    private bool IsHeaderRepeated(in TextHeader header) =>
        AcceptsAnyLine && header.Message is [(byte)' ' or (byte)'\t' or (byte)'-', ..] && header.Extras.IsEmpty
        && _lastRecord is Entry last && header.Level == _headerLevel && Ascii.Equals(header.Category, last.Category)
        && (header.IsFromPattern || header.Values is null || header.Values.SequenceEqual(last.Values))
        && ((last.InnerLevel is not null && header.Message.StartsWith(Indent))
            || StackTraceText.Continues(Encoding.UTF8.GetString(header.Message)));

    private bool TryAcceptUnindented(in InputLine line)
    {
        if (!AcceptsAnyLine)
        {
            return _format == TextFormat.Indented && _unindented.TryAccept(line);
        }

        bool isHeader = _timePattern.Matches(line) || sample.Layout.MayBeHeader(line);
        bool isLate = line.Time - _lastLineTime > MaxLineDelay;
        return !isHeader && !isLate && !IsOutsideRecord(line.Text) && !HasOtherLevel(line.Text);
    }

    // An error's own text may quote a database's or a compiler's error, so a line with the record's level stays in it.
    private bool HasOtherLevel(ReadOnlySpan<byte> text)
    {
        RecordLevel? level = text.StartsWith("ERROR:"u8) ? RecordLevel.Error
            : text.StartsWith("WARNING:"u8) ? RecordLevel.Warning
            : BuildHeaders.Read(text).Level;
        return level is not null && level != (_headerLevel > RecordLevel.Error ? RecordLevel.Error : _headerLevel);
    }

    // These lines must not join the last record, because --level may hide that record.
    private static bool IsOutsideRecord(ReadOnlySpan<byte> text) =>
        StackTraceText.StartsCrashReport(text) || UnrecognizedHeaderHints.StartsWithBracketedLevel(text)
        || UnrecognizedHeaderHints.IsFromHost(text);

    private static bool EndsWithColon(ReadOnlySpan<byte> text) => text.TrimEnd((byte)' ') is [.., (byte)':'];

    // SimpleConsole prints scopes as "=> Name:value", and joins several scopes with " => ".
    private static bool LooksLikeScopes(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> scopes = text.StartsWith("=> "u8) ? text["=> ".Length..] : [];
        int end = scopes.IndexOfAny(": "u8);
        bool isPair = end > 0 && scopes[end..] is [(byte)':', not (byte)' ', ..];
        return isPair || scopes.IndexOf(" => "u8) > 0 || scopes.StartsWith("System.Collections."u8);
    }

    private void Start(in TextHeader header, in InputLine line)
    {
        EndRecord();
        (_format, _isPipeDelimited) = (header.Format, header.IsPipeDelimited);

        // The time that was stripped as a prefix may have turned out to be part of the record's own header.
        _hasTimePrefix = line.Time is not null && (header.Time.IsEmpty || header.Time.Overlaps(line.Text));
        _unindented = new UnindentedLineMatcher(header.Level);
        _timePattern.Learn(header, line);
        _messageIfAlone = header.MessageIfAlone.IsEmpty ? null : Encoding.UTF8.GetString(header.MessageIfAlone);
        LastLineEndsWithColon = EndsWithColon(header.Message);
        Entry entry = _lastRecord = OpenEntry(EntryKind.Record);
        (_headerLevel, _lastLineTime) = (header.Level, line.Time);
        bool mayHaveOwnLevel = header is { WrapsConsoleOutput: true, Level: RecordLevel.Information };
        entry.Level = (mayHaveOwnLevel ? LevelOfRecordIn(header.Message) : null) ?? header.Level;
        TimeParser.SetEntryTime(entry, header.Time);
        line.CopyTimeTo(entry);

        // A host may put a header of its own before each of the program's lines, as in "12:00:01 [INFO] fail: A[0]".
        entry.NoteInnerLevel(UnrecognizedHeaderHints.LeadingLevelOf(header.Message.TrimStart((byte)' ')));
        entry.IsLevelInMessage = header.IsLevelInMessage;
        bool showsLevelAsWritten = header.Level is null || header.IsLevelInMessage;
        entry.LevelText = showsLevelAsWritten ? Encoding.UTF8.GetString(header.LevelName) : null;
        (entry.EventId, entry.TraceId) = (header.EventId, header.TraceId);
        if (header.Values is [_, ..] values)
        {
            entry.Values.AddRange(values);
        }

        entry.CategoryText.Append(header.Category);
        entry.Body.Append(header.Extras);
        entry.OtherFieldsLength = entry.Body.Length;
        if (_format != TextFormat.Unmarked && SingleLineStackTraces.IsJoined(header.Message))
        {
            entry.Body.Append(SingleLineStackTraces.Split(Encoding.UTF8.GetString(header.Message)));
        }
        else
        {
            entry.Body.Append(header.Message);
        }

        entry.Body.LeaveOut(line.LeftOut);
        line.Raw?.AddTo(entry);
    }

    private RecordLevel? LevelOfRecordIn(ReadOnlySpan<byte> message) =>
        options.JsonParser.Parse(message) is Entry json ? json.Level : TextHeader.Read(message).Level;

    private void Continue(ReadOnlySpan<byte> text, in InputLine line, RecordLevel? innerLevel = null)
    {
        Entry entry = _open ?? OpenEntry(EntryKind.Continuation);
        entry.NoteInnerLevel(innerLevel);
        LastLineEndsWithColon = EndsWithColon(text);
        _messageIfAlone = null;
        bool isFirst = entry.Body.Length == 0;
        bool mayBeScopes = _format == TextFormat.Indented && entry is { Kind: EntryKind.Record, Scopes: null };
        if (isFirst && mayBeScopes && LooksLikeScopes(text))
        {
            (entry.Scopes, entry.HasScopesFromText) = (Encoding.UTF8.GetString(text), true);
            entry.TraceId = TraceIds.FindIn(text);
        }
        else
        {
            entry.Body.Append(isFirst ? "" : _blankLines == 0 ? "\n" : new string('\n', _blankLines + 1));
            entry.Body.Append(text);
        }

        entry.Body.LeaveOut(line.LeftOut);
        line.Raw?.AddTo(entry);
        _blankLines = 0;
    }

    private void FinishRecord(Entry entry)
    {
        // If the record has no message, the text that was parsed as its scopes or category was really the message.
        if (entry is { Body.Length: 0, Scopes: string message })
        {
            entry.Body.Append(message);
            entry.Scopes = null;
        }
        else if (_messageIfAlone is not null)
        {
            entry.Body.Truncate(0);
            entry.Body.Append(_messageIfAlone);
            entry.CategoryText.Truncate(0);
            entry.OtherFieldsLength = 0;
        }

        if (_isPipeDelimited)
        {
            TextBodyParser.SeparateNLogFields(entry);
        }

        TextBodyParser.FindException(entry, _isPipeDelimited);
    }

    /// <summary>Tries to add the line to a stack trace that is outside any record, such as a crash report.</summary>
    private bool TryGatherStackTrace(in InputLine line)
    {
        if (_open is null && !StackTraceText.MayStart(line.Text))
        {
            return false;
        }

        string text = Encoding.UTF8.GetString(line.Text);
        Entry? stackTrace = _open is { Kind: EntryKind.StackTrace } && StackTraceText.Continues(text) ? _open : null;
        if (stackTrace is null && !StackTraceText.Starts(text))
        {
            return false;
        }

        if (stackTrace is null || stackTrace.Body.Length + text.Length > MaxStackTraceLength)
        {
            StartPlainText();
            stackTrace = OpenEntry(EntryKind.StackTrace);
            (stackTrace.Time, stackTrace.StandsAlone) = (line.Time, IsOutsideRecord(line.Text));
        }

        stackTrace.Body.Append(stackTrace.Body.Length > 0 ? "\n" : "");
        stackTrace.Body.Append(text);
        line.Raw?.AddTo(stackTrace);
        _blankLines = 0;
        return true;
    }

    private void StartPlainText()
    {
        EndRecordAndEmitBlankLines();
        _followsPlainText = true;
    }

    private Entry OpenEntry(EntryKind kind)
    {
        _open = new Entry { Kind = kind, Source = name, ContinuedRecord = _lastRecord };
        OpenPosition = entries.Reserve();
        return _open;
    }
}
