using System.Globalization;
using LogWrap.Extensions.Logging.Formatting;
using LogWrap.Records;
using LogWrap.Unicode;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Templates;

/// <summary>Arranges an entry by a template.</summary>
internal sealed class TemplateLayout
{
    private const string DefaultTimestampFormat = "HH:mm:ss";
    private const int ExceptionIndent = 2;

    private readonly TemplateToken[] _tokens;
    private readonly string _timestampFormat;
    private readonly bool _useUtc;
    private readonly bool _shortenCategory;
    private readonly bool _placesException;

    // With nothing but message, newline and exception, a record has no header that a line could pose as.
    private readonly bool _isBare;

    /// <exception cref="FormatException">The template is malformed.</exception>
    public TemplateLayout(string template, WrappedConsoleFormatterOptions options)
    {
        _tokens = TemplateParser.Parse(template);
        _timestampFormat = options.TimestampFormat ?? DefaultTimestampFormat;
        _useUtc = options.UseUtcTimestamp;
        _shortenCategory = options.ShortenCategory;
        _placesException = _tokens.Any(token => token.Kind is TokenKind.Exception);
        _isBare = _tokens.All(token => token.Kind is TokenKind.Message or TokenKind.NewLine or TokenKind.Exception);
    }

    public void Compose<TState>(RecordBuilder record, in Entry entry, TState state, IExternalScopeProvider? scopes)
    {
        // Where the row starts; none until one has been ended, so that every record ends with a newline.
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
                    rowStart = TryAppendException(record, entry.Exception) ? record.Position : rowStart;
                    break;
                case TokenKind.Value:
                    object? values = entry.Buffered is null ? state : entry.Buffered.Attributes;
                    AppendAligned(record, NamedValues.Find(token, values, scopes), token.Alignment);
                    break;
                default:
                    AppendField(record, token, entry, scopes);
                    break;
            }
        }

        if (record.Position != rowStart)
        {
            record.AppendLine();
        }

        if (!_placesException)
        {
            TryAppendException(record, entry.Exception);
        }
    }

    // The first line may share a row with the message, whose hang must not carry on to the others.
    private static bool TryAppendException(RecordBuilder record, ReadOnlySpan<char> exception)
    {
        if (exception.IsEmpty)
        {
            return false;
        }

        int end = exception.IndexOfAny('\r', '\n') is >= 0 and int index ? index : exception.Length;
        record.AppendRows(exception[..end], ExceptionIndent);
        ReadOnlySpan<char> rest = exception[LineEnds.NextStart(exception, end)..];
        if (!rest.IsEmpty)
        {
            record.AppendRows(rest, ExceptionIndent);
        }

        return true;
    }

    private static void AppendCut(RecordBuilder record, ReadOnlySpan<char> text, int alignment)
    {
        int cells = Math.Abs(alignment);
        if (cells > 0 && TextWrap.CellWidth(text) > cells)
        {
            int length = 0;
            while (StringInfo.GetNextTextElementLength(text[length..]) is > 0 and int next
                && TextWrap.CellWidth(text[..(length + next)]) <= cells)
            {
                length += next;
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

    // The builder pads in characters. Escape sequences are none to it, or are spelt out in ASCII.
    private static void AlignInCells(RecordBuilder record, int start, ReadOnlySpan<char> text, int alignment)
    {
        if (alignment != 0)
        {
            int excess = text.Contains('\e') ? 0 : text.Length - TextWrap.CellWidth(text);
            record.Align(start, Math.Sign(alignment) * Math.Max(0, Math.Abs(alignment) + excess));
        }
    }

    private void AppendField(RecordBuilder record, TemplateToken token, in Entry entry, IExternalScopeProvider? scopes)
    {
        int start = record.Position;
        switch (token.Kind)
        {
            case TokenKind.Literal:
                record.AppendLayout(token.Text);
                break;
            case TokenKind.Timestamp:
                AppendTimestamp(record, token, entry.Time(_useUtc));
                break;
            case TokenKind.Level:
                EntryHeader.AppendLevelName(record, entry.Level, token.Format);
                record.Align(start, token.Alignment);
                break;
            case TokenKind.Category:
                bool isShort = _shortenCategory || token.Format is not null;
                record.KeepWithNext();
                AppendCut(record, isShort ? EntryHeader.LastPart(entry.Category) : entry.Category, token.Alignment);
                break;
            case TokenKind.EventId:
                AppendEventId(record, token, entry.EventId);
                break;
            case TokenKind.TraceId:
                AppendCut(record, NamedValues.TraceId(entry), token.Alignment);
                break;
            case TokenKind.SpanId:
                AppendCut(record, NamedValues.SpanId(entry), token.Alignment);
                break;
            case TokenKind.Scopes:
                AppendAligned(record, ScopeText.OfAll(scopes), token.Alignment);
                break;
            default:
                AppendMessage(record, token, entry.Message);
                break;
        }
    }

    private void AppendTimestamp(RecordBuilder record, TemplateToken token, DateTimeOffset time)
    {
        int start = record.Position;
        string format = token.Format ?? _timestampFormat;
        EntryHeader.AppendTimestamp(record, time, format);
        if (token.Alignment != 0)
        {
            AlignInCells(record, start, UserText.Format(time, format, CultureInfo.CurrentCulture), token.Alignment);
        }
    }

    private static void AppendEventId(RecordBuilder record, TemplateToken token, int eventId)
    {
        Span<char> buffer = stackalloc char[32];
        CultureInfo culture = CultureInfo.InvariantCulture;
        bool fits = eventId.TryFormat(buffer, out int length, token.Format, culture);
        ReadOnlySpan<char> text = fits ? buffer[..length] : UserText.Format(eventId, token.Format, culture);
        AppendAligned(record, text, token.Alignment);
    }

    private void AppendMessage(RecordBuilder record, TemplateToken token, string? message)
    {
        if (_isBare)
        {
            record.StartBareMessage();
        }
        else
        {
            record.StartMessage();
        }

        AppendAligned(record, message, token.Alignment);
    }
}
