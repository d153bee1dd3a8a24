using System.Buffers;
using System.Buffers.Text;
using System.Text;
using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Formats;

/// <summary>
/// Parses a text record's header: a time and a level in either order, an optional category and a few other fields. For
/// example, <c>[12:00:01 INF] message</c> or <c>2026-12-21 12:00:01,123 [4] INFO  Shop.Cart - message</c>.
/// </summary>
internal ref struct HeaderScanner(ReadOnlySpan<byte> line)
{
    private const int MaxFields = 8;
    private const int MaxFieldLength = 200;

    // Commas and semicolons are left out, so that a row of a CSV file is not mistaken for a header.
    private static readonly SearchValues<byte> WordEnds = SearchValues.Create(" \t|:])>"u8);

    private readonly ReadOnlySpan<byte> _line = line;
    private ReadOnlySpan<byte> _rest = line;
    private TextHeader _header = new() { Format = TextFormat.Unmarked };

    // The character that will close the currently open bracket, or 0 if no bracket is open.
    private byte _closingBracket;

    // Whether the level could be an ordinary word, as in "10:30 Information session": no upper case, bracket or '|'.
    private bool _mayLevelBeProse;

    public TextHeader Read() => TryTakeTimeAndLevel() && TryFinishBracket() ? TakeMessage() : ReadUntimed(_line);

    // Without a time, only Serilog's form, "[INF] message", is a header. Any program might print [INFO] or [Error].
    private static TextHeader ReadUntimed(ReadOnlySpan<byte> line) =>
        line is [(byte)'[', _, _, _, (byte)']', .. ([] or [(byte)' ', ..]) and var rest] && IsUpperCase(line[1..4])
        && LevelNames.Parse(line[1..4]) is RecordLevel level
            ? new HeaderScanner(rest) { _header = new() { Format = TextFormat.Unmarked, Level = level } }.TakeMessage()
            : default;

    private bool TryTakeTimeAndLevel()
    {
        bool isTaken = TryTakeTime() || TryTakeLevel();
        for (int fields = 1; isTaken && (_header.Time.IsEmpty || _header.LevelName.IsEmpty); fields++)
        {
            SkipSeparators();
            isTaken = fields < MaxFields && (TryTakeTime() || TryTakeLevel() || TryTakeOtherField());
        }

        // "Error 404 12:00:01" is prose too, where "Error | 404 | 12:00:01" is a header.
        bool startsSentence = !_header.IsPipeDelimited && _header.Extras is [not (byte)'[', ..]
            && _line.StartsWith(_header.LevelName);
        return isTaken && !(_mayLevelBeProse && (IsProseTime(_header.Time) || startsSentence));
    }

    private bool TryTakeTime()
    {
        ReadOnlySpan<byte> text = SkipOpeningBracket(out byte close);
        int length = _header.Time.IsEmpty ? TimeScanner.TimestampLength(text) : 0;
        if (length == 0 || (length < text.Length && !WordEnds.Contains(text[length])))
        {
            return false;
        }

        _header = _header with { Time = text[..length] };
        _rest = text[length..];
        _closingBracket = close;
        return true;
    }

    private bool TryTakeLevel()
    {
        ReadOnlySpan<byte> text = SkipOpeningBracket(out byte close);
        ReadOnlySpan<byte> word = FirstWord(text);
        if (!_header.LevelName.IsEmpty || word.IsEmpty || !char.IsAsciiLetter((char)word[0]))
        {
            return false;
        }

        // A level with no bracket or '|' around it must be longer than one letter, and in upper case if it follows
        // an extra field. An unknown upper-case word is a level if it ends the time's bracket: "[12:00:01 AUDIT]".
        RecordLevel? level = LevelNames.Parse(word);
        bool isMarked = close != 0 || _header.IsPipeDelimited;
        bool isValidUnmarked = word.Length > 1 && (IsUpperCase(word) || _header.Extras.IsEmpty);
        bool isCustom = _closingBracket != 0 && text[word.Length..] is [(byte)']', ..]
            && word.Length > 2 && IsUpperCase(word);
        if (level is null ? !isCustom : !isMarked && !isValidUnmarked)
        {
            return false;
        }

        _header = _header with { Level = level, LevelName = word };
        _mayLevelBeProse = !isMarked && !IsUpperCase(word);
        _rest = text[word.Length..];
        _closingBracket = close;
        return true;
    }

    /// <summary>Consumes a field between the time and the level, such as the [4] in "12:00:01 [4] INFO".</summary>
    private bool TryTakeOtherField()
    {
        int length = _closingBracket == 0 ? BracketedLength(_rest) : 0;
        ReadOnlySpan<byte> field = length > 0 ? _rest[..length] : FirstField(_rest);
        if (field.IsEmpty)
        {
            return _header.IsPipeDelimited && _rest is [(byte)'|', ..];
        }

        // One plain word after the time may name a program or logger ("12:00:01 shop INFO"), but two words are prose.
        bool isMarked = length > 0 || _closingBracket != 0 || _header.IsPipeDelimited;
        bool mayBeName = !_header.Time.IsEmpty && _header.Extras.IsEmpty;
        // A leading level in brackets may be the whole header, as in "[ERR] 10.0.0.7 12:00:02 refused".
        bool mayBeInMessage = _header.Time.IsEmpty && _line[0] == '[';
        bool mayBeId = !mayBeInMessage && (field.Contains((byte)'.') || HasDigit(field));
        if (!(isMarked || mayBeName || mayBeId))
        {
            return false;
        }

        // NLog's layout for ASP.NET Core puts the event id before the level: "12:00:01|20101|INFO|".
        if (_header.IsPipeDelimited && Utf8Parser.TryParse(field, out int id, out int used) && used == field.Length
            && _header.EventId is null)
        {
            _header = _header with { EventId = id };
        }
        else
        {
            AddField(field);
        }

        _rest = _rest[field.Length..];
        return true;
    }

    /// <summary>Consumes the rest of an open bracket, such as <c>web]</c> in <c>[12:00:01 INF web]</c>.</summary>
    private bool TryFinishBracket()
    {
        if (_closingBracket == 0)
        {
            return true;
        }

        int end = _rest[..Math.Min(_rest.Length, MaxFieldLength)].IndexOf(_closingBracket);
        if (end >= 0)
        {
            AddField(_rest[..end].Trim(" |:-"u8));
            _rest = _rest[(end + 1)..];
        }

        return end >= 0;
    }

    private TextHeader TakeMessage()
    {
        bool isAfterLevel = _line[..^_rest.Length].EndsWith(_header.LevelName);
        bool mayLevelStartMessage = _mayLevelBeProse && isAfterLevel && _rest is [(byte)' ', ..]
            && _rest.TrimStart((byte)' ') is not ([] or [(byte)'|', ..] or [(byte)'-' or (byte)':', (byte)' ', ..]);

        // After a closing bracket, a dash or '|' may belong to the message, as in "[12:00:01 INF] - first item".
        bool followsBracket = _closingBracket != 0 || _header.LevelName.IsEmpty;
        _closingBracket = 0;
        _rest = followsBracket ? Utf8Text.AfterSpace(_rest) : _rest;
        if (!followsBracket || _rest is [(byte)':' or (byte)'\t', ..] || _header.IsPipeDelimited)
        {
            SkipSeparators();
        }

        HeaderScanner ahead = this;
        if (_header.Category.IsEmpty && ahead.TryFindCategory())
        {
            // A line that ends with a dotted name may be a whole record, or a header above its message.
            bool mayBeMessage = ahead._rest.IsEmpty && !_header.IsPipeDelimited;
            byte[] messageIfAlone = mayBeMessage ? [.. _header.Extras, .. _rest] : [];
            return ahead._header with { Message = ahead._rest, MessageIfAlone = messageIfAlone };
        }

        return mayLevelStartMessage ? WithLevelInMessage() : _header with { Message = _rest };
    }

    /// <summary>
    /// Keeps a word that may be either the level or the start of a sentence in the message. In "Error pages are off"
    /// the word is probably no level, so the record gets none, and no filter hides it.
    /// </summary>
    private readonly TextHeader WithLevelInMessage()
    {
        _line.Overlaps(_header.LevelName, out int start);
        bool readsAsSentence = char.IsAsciiLetterUpper((char)_line[start])
            && _rest is [>= (byte)'a' and <= (byte)'z', >= (byte)'a' and <= (byte)'z', ..];
        TextHeader header = _header with { Message = _line[start..] };
        return readsAsSentence ? header with { Level = null, LevelName = [] } : header with { IsLevelInMessage = true };
    }

    /// <summary>Consumes a category, and any bracketed fields before it, as in <c>[4] Shop.Cart: text</c>.</summary>
    private bool TryFindCategory()
    {
        bool followsThread = _header.Extras.EndsWith("] "u8);
        for (int fields = 0; _header.Category.IsEmpty && !TryTakeCategory(followsThread); fields++)
        {
            int length = BracketedLength(_rest);
            if (length == 0 || fields == MaxFields)
            {
                return false;
            }

            AddField(_rest[..length]);
            _rest = (_rest[length..] is [(byte)':', .. var afterColon] ? afterColon : _rest[length..]).TrimStart(" "u8);
        }

        return true;
    }

    /// <summary>
    /// Consumes a category that has no brackets. Only the text after it distinguishes it from a message's first word:
    /// <c>Shop.Cart: text</c>, NLog's <c>Cart|text</c>, or log4net's <c>Cart [context] - text</c>.
    /// </summary>
    private bool TryTakeCategory(bool followsThread)
    {
        ReadOnlySpan<byte> name = FirstWord(_rest);
        ReadOnlySpan<byte> after = _rest[name.Length..];

        // A layout may pad the category with spaces.
        after = after.StartsWith("  "u8) ? after[^(after.TrimStart((byte)' ').Length + 1)..] : after;
        ReadOnlySpan<byte> context = after is [(byte)' ', ..] ? after.Slice(1, BracketedLength(after[1..])) : [];
        ReadOnlySpan<byte> dash = context.IsEmpty ? after : after[(context.Length + 1)..];
        bool hasDash = dash.StartsWith(" - "u8);
        bool hasBar = _header.IsPipeDelimited && after.TrimStart((byte)' ') is [(byte)'|', ..];
        bool isEnded = hasDash || after is [] or [(byte)':'] or [(byte)':', (byte)' ', ..];

        // A name with no dot is a category only in log4net's layout, where the thread comes before the level.
        bool isLog4Net = hasDash && (followsThread || (name.Contains((byte)'.') && !_header.Extras.IsEmpty))
            && CategoryName.IsTypeName(Encoding.UTF8.GetString(name));
        if (name.IsEmpty || !(hasBar || isLog4Net || (isEnded && IsCategory(name))))
        {
            return false;
        }

        _header = _header with { Category = name };
        AddField(hasDash ? context : []);
        _rest = hasDash ? dash[" - ".Length..] : after.TrimStart((byte)' ') is [_, .. var rest] ? rest : [];
        _rest = hasDash ? _rest : Utf8Text.AfterSpace(_rest);
        return true;
    }

    /// <summary>Stores a field as the category, or as an extra shown before the message, unless it is empty.</summary>
    private void AddField(ReadOnlySpan<byte> field)
    {
        if (field.IsEmpty)
        {
            return;
        }

        ReadOnlySpan<byte> inside = field.Trim("[]()<>"u8);
        bool isCategory = _header.Category.IsEmpty && IsCategory(inside);
        _header = isCategory ? _header with { Category = inside } : _header.WithExtra(field);
    }

    private void SkipSeparators()
    {
        if (_closingBracket != 0 && _rest.TrimStart((byte)' ') is [byte first, .. var rest] && first == _closingBracket)
        {
            _rest = rest;
            _closingBracket = 0;
        }

        _rest = _rest.TrimStart(" \t"u8);
        if (_rest is [(byte)'|', ..] or [(byte)'-' or (byte)':', (byte)' ', ..] or [(byte)':'])
        {
            _header = _header with { IsPipeDelimited = _header.IsPipeDelimited || _rest[0] == '|' };
            _rest = _rest[1..].TrimStart((byte)' ');
        }
    }

    /// <summary>Returns the unread text, without its opening bracket unless a bracket is already open.</summary>
    private readonly ReadOnlySpan<byte> SkipOpeningBracket(out byte close)
    {
        bool opens = _closingBracket == 0 && CloserOf(_rest) != 0;
        close = opens ? CloserOf(_rest) : _closingBracket;
        return opens ? _rest[1..].TrimStart((byte)' ') : _rest;
    }

    /// <summary>Returns the bracket that closes the one at the start of the text, or 0 if there is none.</summary>
    public static byte CloserOf(ReadOnlySpan<byte> text) =>
        (byte)(text switch { [(byte)'[', ..] => ']', [(byte)'(', ..] => ')', [(byte)'<', ..] => '>', _ => '\0' });

    private static int BracketedLength(ReadOnlySpan<byte> text) =>
        CloserOf(text) == 0 ? 0 : text[..Math.Min(text.Length, MaxFieldLength)].IndexOf(CloserOf(text)) + 1;

    private static ReadOnlySpan<byte> FirstWord(ReadOnlySpan<byte> text) => text.Before(text.IndexOfAny(WordEnds));

    // A field continues past a colon that a digit follows, because request ids look like "0HN4:00000001".
    private static ReadOnlySpan<byte> FirstField(ReadOnlySpan<byte> text)
    {
        int length = FirstWord(text).Length;
        bool continuesAfterColon = length > 0 && TimeScanner.StartsLike(text[length..], ":0"u8);
        return continuesAfterColon ? text[..(length + 1 + FirstWord(text[(length + 1)..]).Length)] : text[..length];
    }

    // Some times suggest prose: people leave out the seconds ("10:30"), and git writes "12:00:01 +0000".
    private static bool IsProseTime(ReadOnlySpan<byte> time) =>
        time.Count((byte)':') < 2 || (time.Length > 9 && TimeScanner.StartsLike(time[^9..], ":00 "u8));

    private static bool HasDigit(ReadOnlySpan<byte> word) => word.ContainsAnyInRange((byte)'0', (byte)'9');

    private static bool IsUpperCase(ReadOnlySpan<byte> word) => !word.ContainsAnyExceptInRange((byte)'A', (byte)'Z');

    // A category is a dotted name. An exception type such as System.IO.IOException is too, but it starts a message.
    private static bool IsCategory(ReadOnlySpan<byte> word)
    {
        string name = word.Contains((byte)'.') ? Encoding.UTF8.GetString(word) : "";
        return DottedName.IsQualified(name) && StackTraceText.ExceptionType(name).IsEmpty;
    }
}
