using System.Buffers;
using System.Buffers.Text;
using System.Text;
using LogWrap.Reading;
using LogWrap.Tool.Input;
using LogWrap.Viewer;

namespace LogWrap.Tool.Formats;

/// <summary>
/// Reads the header of any text template: a time and a level in either order, with the usual brackets and separators,
/// perhaps a category, and a few other fields.
/// </summary>
internal ref struct HeaderScanner(ReadOnlySpan<byte> line)
{
    private const int MaxFields = 8;
    private const int MaxFieldLength = 200;

    // Not a comma or a semicolon, so that a CSV file is no log.
    private static readonly SearchValues<byte> WordEnds = SearchValues.Create(" \t|:])>"u8);

    private readonly ReadOnlySpan<byte> _line = line;
    private ReadOnlySpan<byte> _rest = line;
    private TextHeader _header = new() { Format = TextFormat.Unmarked };

    // The bracket that is still to be closed, or 0.
    private byte _close;

    // Whether nothing sets the level apart from prose: no capitals, brackets or bars.
    private bool _isLevelAWord;

    public TextHeader Read() => TryTakeTimeAndLevel() && TryFinishBracket() ? TakeMessage() : ReadUntimed(_line);

    // Serilog's three capitals are enough with no time, where [INFO] or [Error] may be any program's.
    private static TextHeader ReadUntimed(ReadOnlySpan<byte> line) =>
        line is [(byte)'[', _, _, _, (byte)']', .. ([] or [(byte)' ', ..]) and var rest] && IsCapitals(line[1..4])
        && LevelNames.Parse(line[1..4]) is RecordLevel level
            ? new HeaderScanner(rest) { _header = new() { Format = TextFormat.Unmarked, Level = level } }.TakeMessage()
            : default;

    private bool TryTakeTimeAndLevel()
    {
        bool isTaken = TryTakeTime() || TryTakeLevel();
        for (int fields = 1; isTaken && (_header.Time.IsEmpty || _header.LevelName.IsEmpty); fields++)
        {
            SkipSeparators();
            isTaken = fields < MaxFields && (TryTakeTime() || TryTakeLevel() || TryTakeOther());
        }

        return isTaken && !(_isLevelAWord && IsTimeOfProse(_header.Time));
    }

    private bool TryTakeTime()
    {
        ReadOnlySpan<byte> text = Inside(out byte close);
        int length = _header.Time.IsEmpty ? TimeScanner.Length(text) : 0;
        if (length == 0 || (length < text.Length && !WordEnds.Contains(text[length])))
        {
            return false;
        }

        _header = _header with { Time = text[..length] };
        _rest = text[length..];
        _close = close;
        return true;
    }

    private bool TryTakeLevel()
    {
        ReadOnlySpan<byte> text = Inside(out byte close);
        ReadOnlySpan<byte> word = FirstWord(text);
        if (!_header.LevelName.IsEmpty || word.IsEmpty || !char.IsAsciiLetter((char)word[0]))
        {
            return false;
        }

        // After other fields, or as one letter, a bare word in lower case is prose. Beside the time in its brackets, a
        // word in capitals is a level even if it is not known.
        RecordLevel? level = LevelNames.Parse(word);
        bool isMarked = close != 0 || _header.HasBars;
        bool isPlain = word.Length > 1 && (IsCapitals(word) || _header.Extras.IsEmpty);
        bool isUnknown = _close != 0 && text[word.Length..] is [(byte)']', ..] && word.Length > 2 && IsCapitals(word);
        if (level is null ? !isUnknown : !isMarked && !isPlain)
        {
            return false;
        }

        _header = _header with { Level = level, LevelName = word };
        _isLevelAWord = !isMarked && !IsCapitals(word);
        _rest = text[word.Length..];
        _close = close;
        return true;
    }

    /// <summary>Takes a field before the last of the two: one in brackets or bars, a number, or a name.</summary>
    private bool TryTakeOther()
    {
        int length = _close == 0 ? BracketedLength(_rest) : 0;
        ReadOnlySpan<byte> field = length > 0 ? _rest[..length] : FirstField(_rest);
        if (field.IsEmpty)
        {
            return _header.HasBars && _rest is [(byte)'|', ..];
        }

        // One plain word after the time may be a program's or a logger's name, but two are prose.
        bool isMarked = length > 0 || _close != 0 || _header.HasBars;
        bool mayBeName = !_header.Time.IsEmpty && _header.Extras.IsEmpty;
        if (!(isMarked || mayBeName || field.Contains((byte)'.') || HasDigit(field)))
        {
            return false;
        }

        // NLog's layout for ASP.NET Core has the event id here.
        if (_header.HasBars && Utf8Parser.TryParse(field, out int id, out int used) && used == field.Length
            && _header.EventId is null)
        {
            _header = _header with { EventId = id };
        }
        else
        {
            Keep(field);
        }

        _rest = _rest[field.Length..];
        return true;
    }

    /// <summary>Takes what shares the bracket of the time or the level, and its close.</summary>
    private bool TryFinishBracket()
    {
        if (_close == 0)
        {
            return true;
        }

        int end = _rest[..Math.Min(_rest.Length, MaxFieldLength)].IndexOf(_close);
        if (end >= 0)
        {
            Keep(_rest[..end].Trim(" |:-"u8));
            _rest = _rest[(end + 1)..];
        }

        return end >= 0;
    }

    private TextHeader TakeMessage()
    {
        // After a bracket and its space, a dash or a bar may be the message's own.
        bool followsBracket = _close != 0 || _header.LevelName.IsEmpty;
        _close = 0;
        _rest = followsBracket ? Utf8Text.AfterSpace(_rest) : _rest;
        if (!followsBracket || _rest is [(byte)':' or (byte)'\t', ..] || _header.HasBars)
        {
            SkipSeparators();
        }

        // Fields in brackets stay at the message's start, unless a category follows them.
        HeaderScanner ahead = this;
        for (int fields = 0; ahead._header.Category.IsEmpty && fields < MaxFields && !ahead.TryTakeName(); fields++)
        {
            int length = BracketedLength(ahead._rest);
            if (length == 0)
            {
                return _header with { Message = _rest };
            }

            ahead.Keep(ahead._rest[..length]);
            ahead._rest = ahead._rest[length..].TrimStart(": "u8);
        }

        return ahead._header with { Message = ahead._rest };
    }

    /// <summary>Takes a bare category, which only what follows it tells from a message's first word.</summary>
    private bool TryTakeName()
    {
        ReadOnlySpan<byte> name = FirstWord(_rest);
        ReadOnlySpan<byte> after = _rest[name.Length..];
        ReadOnlySpan<byte> context = after is [(byte)' ', ..] ? after.Slice(1, BracketedLength(after[1..])) : [];
        ReadOnlySpan<byte> dash = context.IsEmpty ? after : after[(context.Length + 1)..];
        bool hasDash = dash.StartsWith(" - "u8);
        bool hasBar = _header.HasBars && after.TrimStart((byte)' ') is [(byte)'|', ..];
        bool isEnded = hasDash || after is [] or [(byte)':'] or [(byte)':', (byte)' ', ..];
        bool isLog4Net = hasDash && !_header.Extras.IsEmpty;
        if (name.IsEmpty || !(hasBar || isLog4Net || (isEnded && IsCategory(name))))
        {
            return false;
        }

        _header = _header with { Category = name };
        Keep(hasDash ? context : []);
        _rest = hasDash ? dash[" - ".Length..] : after.TrimStart((byte)' ') is [_, .. var rest] ? rest : [];
        _rest = hasDash ? _rest : Utf8Text.AfterSpace(_rest);
        return true;
    }

    /// <summary>Keeps a field as the category, or to stand before the message. An empty one is dropped.</summary>
    private void Keep(ReadOnlySpan<byte> field)
    {
        ReadOnlySpan<byte> inside = field.Trim("[]()<>"u8);
        if (_header.Category.IsEmpty && IsCategory(inside))
        {
            _header = _header with { Category = inside };
        }
        else if (!inside.IsEmpty && !field.SequenceEqual("[(null)]"u8))
        {
            _header = _header with { Extras = (byte[])[.. _header.Extras, .. field, (byte)' '] };
        }
    }

    private void SkipSeparators()
    {
        if (_close != 0 && _rest.TrimStart((byte)' ') is [byte first, .. var rest] && first == _close)
        {
            _rest = rest;
            _close = 0;
        }

        _rest = _rest.TrimStart(" \t"u8);
        if (_rest is [(byte)'|', ..] or [(byte)'-' or (byte)':', (byte)' ', ..] or [(byte)':'])
        {
            _header = _header with { HasBars = _header.HasBars || _rest[0] == '|' };
            _rest = _rest[1..].TrimStart((byte)' ');
        }
    }

    /// <summary>The rest of the line, inside the bracket that opens it if one does.</summary>
    private readonly ReadOnlySpan<byte> Inside(out byte close)
    {
        bool opens = _close == 0 && CloseOf(_rest) != 0;
        close = opens ? CloseOf(_rest) : _close;
        return opens ? _rest[1..].TrimStart((byte)' ') : _rest;
    }

    private static byte CloseOf(ReadOnlySpan<byte> text) =>
        (byte)(text switch { [(byte)'[', ..] => ']', [(byte)'(', ..] => ')', [(byte)'<', ..] => '>', _ => '\0' });

    private static int BracketedLength(ReadOnlySpan<byte> text) =>
        CloseOf(text) is not 0 and byte close ? text[..Math.Min(text.Length, MaxFieldLength)].IndexOf(close) + 1 : 0;

    private static ReadOnlySpan<byte> FirstWord(ReadOnlySpan<byte> text) =>
        text.IndexOfAny(WordEnds) is >= 0 and int end ? text[..end] : text;

    // A request's id has a colon in it.
    private static ReadOnlySpan<byte> FirstField(ReadOnlySpan<byte> text)
    {
        int length = FirstWord(text).Length;
        bool goesOn = length > 0 && TimeScanner.Matches(text[length..], ":0"u8);
        return goesOn ? text[..(length + 1 + FirstWord(text[(length + 1)..]).Length)] : text[..length];
    }

    // People leave out the seconds, and git the colon of a zone.
    private static bool IsTimeOfProse(ReadOnlySpan<byte> time) =>
        time.Count((byte)':') < 2 || (time.Length > 9 && TimeScanner.Matches(time[^9..], ":00 "u8));

    private static bool HasDigit(ReadOnlySpan<byte> word) => word.ContainsAnyInRange((byte)'0', (byte)'9');

    private static bool IsCapitals(ReadOnlySpan<byte> word) => !word.ContainsAnyExceptInRange((byte)'A', (byte)'Z');

    // An exception's type is a dotted name too, but it starts a message.
    private static bool IsCategory(ReadOnlySpan<byte> word)
    {
        string name = word.Contains((byte)'.') ? Encoding.UTF8.GetString(word) : "";
        return DottedName.Is(name) && LogText.ExceptionType(name).IsEmpty;
    }
}
