using System.Globalization;
using LogWrap.Records;
using LogWrap.Terminals;
using LogWrap.Unicode;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Logging.Console;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Arranges an entry as SimpleConsole does, or compactly, by a checked copy of the options.</summary>
internal sealed class EntryLayout
{
    private const int StockIndent = 6;
    private const int CompactIndent = 2;

    private readonly string? _timestampFormat;
    private readonly bool _useUtc;
    private readonly bool _includeScopes;
    private readonly bool _singleLine;
    private readonly bool _compact;
    private readonly bool _shortenCategory;
    private readonly RecordOptions _output;
    private readonly RecordOptions _error;

    public EntryLayout(WrappedConsoleFormatterOptions options)
    {
        Validate(options);
        _timestampFormat = options.TimestampFormat;
        _useUtc = options.UseUtcTimestamp;
        _includeScopes = options.IncludeScopes;
        _singleLine = options.SingleLine;
        _compact = options.Compact;
        _shortenCategory = options.ShortenCategory;
        _output = OptionsFor(OutputTarget.ForStandardOutput(), options);
        _error = OptionsFor(OutputTarget.ForStandardError(), options);
    }

    public ref readonly RecordOptions Output => ref _output;

    public ref readonly RecordOptions Error => ref _error;

    /// <summary>Appends the entry, or nothing if it has neither message nor exception.</summary>
    public void Compose<TState>(in LogEntry<TState> logEntry, IExternalScopeProvider? scopes, RecordBuilder record)
    {
        var entry = Entry.From(logEntry);
        if (entry.Message is not null || entry.Exception is not null)
        {
            AppendHeader(record, entry);
            AppendBody(record, entry, _includeScopes ? scopes : null);
        }
    }

    private static RecordOptions OptionsFor(OutputTarget target, WrappedConsoleFormatterOptions options) => new()
    {
        Target = target,
        Width = options.Width,
        Wrap = options.Wrap,
        LongWords = options.LongWords,
        AllowMessageColors = options.AllowMessageColors,
        Color = target.UsesColor(options.ColorBehavior switch
        {
            LoggerColorBehavior.Enabled => ColorMode.Always,
            LoggerColorBehavior.Disabled => ColorMode.Never,
            _ => ColorMode.Auto,
        }),
    };

    private static void Validate(WrappedConsoleFormatterOptions options)
    {
        if (!Enum.IsDefined(options.LongWords))
        {
            throw new InvalidOperationException(
                $"LongWords must be Cut, CutAtPunctuation or Keep, but was '{options.LongWords}'.");
        }

        if (!Enum.IsDefined(options.Wrap))
        {
            throw new InvalidOperationException($"Wrap must be Auto, Always or Never, but was '{options.Wrap}'.");
        }

        try
        {
            _ = DateTimeOffset.UnixEpoch.ToString(options.TimestampFormat, CultureInfo.InvariantCulture);
        }
        catch (FormatException error)
        {
            throw new InvalidOperationException(
                $"TimestampFormat must be a date and time format, but was '{options.TimestampFormat}'.", error);
        }
    }

    private void AppendHeader(RecordBuilder record, in Entry entry)
    {
        if (_timestampFormat is not null)
        {
            DateTimeOffset time = entry.Buffered?.Timestamp ?? (_useUtc ? DateTimeOffset.UtcNow : DateTimeOffset.Now);
            EntryHeader.AppendTimestamp(record, time, _timestampFormat);
        }

        EntryHeader.AppendLevel(record, entry.Level, _output.Color || _error.Color);
        record.KeepWithNext();
        AppendText(record, _shortenCategory ? EntryHeader.LastPart(entry.Category) : entry.Category);
        EntryHeader.AppendEventId(record, entry.EventId);
    }

    private void AppendBody(RecordBuilder record, in Entry entry, IExternalScopeProvider? scopes)
    {
        if (_singleLine)
        {
            AppendScopes(record, scopes, rowStart: -1);
            AppendBeside(record, entry.Message);
            AppendBeside(record, entry.Exception);
            record.AppendLine();
        }
        else if (_compact)
        {
            AppendBeside(record, entry.Message);
            record.AppendLine();
            AppendScopeRow(record, scopes, CompactIndent);
            AppendRows(record, entry.Exception, CompactIndent);
        }
        else
        {
            record.AppendLine();
            AppendScopeRow(record, scopes, StockIndent);
            AppendRows(record, entry.Message, StockIndent);
            AppendRows(record, entry.Exception, StockIndent);
        }
    }

    private void AppendBeside(RecordBuilder record, string? text)
    {
        if (!string.IsNullOrEmpty(text))
        {
            record.AppendLayout(" ");
            record.StartMessage();
            AppendText(record, text);
        }
    }

    private static void AppendRows(RecordBuilder record, string? text, int indent)
    {
        if (!string.IsNullOrEmpty(text))
        {
            record.AppendRows(text, indent);
        }
    }

    private void AppendScopeRow(RecordBuilder record, IExternalScopeProvider? scopes, int indent)
    {
        if (scopes is null)
        {
            return;
        }

        int rowStart = record.Position;
        record.Indent(indent, indent);
        AppendScopes(record, scopes, rowStart);
        if (record.Position > rowStart)
        {
            record.AppendLine();
        }
    }

    private void AppendScopes(RecordBuilder record, IExternalScopeProvider? scopes, int rowStart)
    {
        try
        {
            scopes?.ForEachScope(
                static (scope, state) =>
                {
                    state.record.AppendLayout(state.record.Position == state.rowStart ? "=> " : " => ");
                    state.layout.AppendText(state.record, ScopeText.Of(scope));
                },
                (layout: this, record, rowStart));
        }
        catch (Exception error)
        {
            AppendText(record, UserText.OfFailure("the scopes", error));
        }
    }

    private void AppendText(RecordBuilder record, ReadOnlySpan<char> text)
    {
        while (_singleLine && text.IndexOfAny("\r\n\u2028\u2029") is >= 0 and int index)
        {
            record.AppendText(text[..index]);
            record.AppendText(" ");
            text = text[(index + LineEnds.LengthAt(text, index))..];
        }

        record.AppendText(text);
    }
}
