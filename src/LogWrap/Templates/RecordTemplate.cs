using System.Globalization;
using LogWrap.Buffers;
using LogWrap.Reading;
using LogWrap.Records;
using LogWrap.Unicode;
using LogWrap.Wrapping;

namespace LogWrap.Templates;

/// <summary>Composes records from a template such as <c>{Level} {Message}</c>.</summary>
internal sealed class RecordTemplate
{
    private const string DefaultTimestampFormat = "HH:mm:ss";
    private const int ExceptionIndent = 2;

    private readonly TemplateToken[] _tokens;
    private readonly string _timestampFormat;
    private readonly bool _shortenCategory;
    private readonly bool _hasExceptionToken;

    // True if the template has only Message, NewLine and Exception tokens. There is then no header for a line of the
    // message to imitate, so those lines may start at column 0.
    private readonly bool _isBare;

    /// <exception cref="FormatException">The template is malformed.</exception>
    public RecordTemplate(string template, string? timestampFormat = null, bool shortenCategory = false)
    {
        _tokens = TemplateParser.Parse(template);
        _timestampFormat = timestampFormat ?? DefaultTimestampFormat;
        _shortenCategory = shortenCategory;
        _hasExceptionToken = _tokens.Any(token => token.Kind is TokenKind.Exception);
        _isBare = _tokens.All(token => token.Kind is TokenKind.Message or TokenKind.NewLine or TokenKind.Exception);
    }

    public IReadOnlyList<TemplateToken> Tokens => _tokens;

    /// <summary>Whether the time, category and scopes are dimmed, for use beside highlighted text.</summary>
    public bool DimsContext { get; init; }

    /// <summary>Whether the template uses any field besides the time, level, category, message and exception.</summary>
    public bool UsesValues => _tokens.Any(token => token.IsValue || token.Kind is TokenKind.Scopes);

    public void Compose<TFields>(RecordBuilder record, TFields fields)
        where TFields : ITemplateFields
    {
        bool isBare = _isBare && record.Position == 0;

        // The position after the last newline. It starts at -1 so that even an empty record ends with a newline.
        int rowStart = -1;
        foreach (TemplateToken token in _tokens)
        {
            switch (token.Kind)
            {
                case TokenKind.NewLine:
                    record.AppendLine();
                    rowStart = record.Position;
                    break;
                case TokenKind.Exception:
                    rowStart = TryAppendException(record, fields.Exception) ? record.Position : rowStart;
                    break;
                case TokenKind.Message:
                    AppendMessage(record, token, fields.Message, isBare);
                    break;
                case TokenKind.Timestamp or TokenKind.Category or TokenKind.Scopes when DimsContext:
                    record.SetRole(ContextRoleOf(token.Kind));
                    AppendField(record, token, ref fields);
                    record.SetRole(StyleRole.None);
                    break;
                default:
                    AppendField(record, token, ref fields);
                    break;
            }
        }

        if (record.Position != rowStart)
        {
            record.AppendLine();
        }

        if (!_hasExceptionToken)
        {
            TryAppendException(record, fields.Exception);
        }
    }

    private static StyleRole ContextRoleOf(TokenKind kind) =>
        kind == TokenKind.Timestamp ? StyleRole.Time
        : kind == TokenKind.Category ? StyleRole.Category : StyleRole.Scope;

    // The first line is appended separately: it may share the message's row, whose indent the rest must not inherit.
    private static bool TryAppendException(RecordBuilder record, ReadOnlySpan<char> exception)
    {
        if (exception.IsEmpty)
        {
            return false;
        }

        int end = exception.Before(exception.IndexOfAny('\r', '\n')).Length;
        record.AppendRows(exception[..end], ExceptionIndent);
        ReadOnlySpan<char> rest = exception[LineEnds.NextStart(exception, end)..];
        if (!rest.IsEmpty)
        {
            record.AppendRows(rest, ExceptionIndent);
        }

        return true;
    }

    private static void AppendTruncated(RecordBuilder record, ReadOnlySpan<char> text, int alignment)
    {
        int cells = Math.Abs(alignment);
        if (cells > 0 && Cells.Count(text) > cells)
        {
            int length = 0;
            int end = 0;
            for (; Cells.Count(text[..end]) <= cells; end += StringInfo.GetNextTextElementLength(text[end..]))
            {
                length = end;
            }

            text = text[..length];
        }

        AppendAligned(record, text, alignment);
    }

    private static void AppendAligned(RecordBuilder record, ReadOnlySpan<char> text, int alignment)
    {
        int start = record.Position;
        record.AppendText(text);
        AlignInCells(record, start, text, alignment);
    }

    // Align counts characters, so the width is adjusted by the difference between characters and cells. Text with an
    // escape sequence is not adjusted: Align either ignores the sequence or sees it escaped as ASCII.
    private static void AlignInCells(RecordBuilder record, int start, ReadOnlySpan<char> text, int alignment)
    {
        if (alignment != 0)
        {
            int extraChars = text.Contains('\e') ? 0 : text.Length - Cells.Count(text);
            record.Align(start, Math.Sign(alignment) * Math.Max(0, Math.Abs(alignment) + extraChars));
        }
    }

    private void AppendField<TFields>(RecordBuilder record, TemplateToken token, ref TFields fields)
        where TFields : ITemplateFields
    {
        int start = record.Position;
        switch (token.Kind)
        {
            case TokenKind.Literal:
                record.AppendLayout(token.Text);
                break;
            case TokenKind.Timestamp when fields.Time is DateTimeOffset time:
                AppendTimestamp(record, token, time);
                break;
            case TokenKind.Level when fields.Level is RecordLevel level:
                StockHeader.AppendLevelName(record, level, token.Format);
                record.Align(start, token.Alignment);
                break;
            case TokenKind.Category:
                bool isShort = _shortenCategory || token.Format is not null;
                record.KeepWithNext();
                ReadOnlySpan<char> category = isShort ? DottedName.LastPart(fields.Category) : fields.Category;
                AppendTruncated(record, category, token.Alignment);
                break;
            case TokenKind.EventId when fields.EventId is int eventId:
                AppendEventId(record, token, eventId);
                break;
            case TokenKind.TraceId or TokenKind.SpanId:
                AppendTruncated(record, fields.TextOf(token), token.Alignment);
                break;
            default:
                AppendAligned(record, fields.TextOf(token), token.Alignment);
                break;
        }
    }

    private void AppendTimestamp(RecordBuilder record, TemplateToken token, DateTimeOffset time)
    {
        int start = record.Position;
        ReadOnlySpan<char> text = TimeFormatter.Format(time, token.Format ?? _timestampFormat, stackalloc char[64]);
        record.AppendLayout(text);
        AlignInCells(record, start, text, token.Alignment);
    }

    private static void AppendEventId(RecordBuilder record, TemplateToken token, int eventId)
    {
        Span<char> buffer = stackalloc char[32];
        CultureInfo culture = CultureInfo.InvariantCulture;
        bool fits = eventId.TryFormat(buffer, out int length, token.Format, culture);
        ReadOnlySpan<char> text = fits ? buffer[..length] : UserText.Format(eventId, token.Format, culture);
        AppendAligned(record, text, token.Alignment);
    }

    private static void AppendMessage(RecordBuilder record, TemplateToken token, ReadOnlySpan<char> text, bool isBare)
    {
        if (isBare)
        {
            record.StartBareMessage();
        }
        else
        {
            record.StartMessage();
        }

        AppendAligned(record, text, token.Alignment);
    }
}
