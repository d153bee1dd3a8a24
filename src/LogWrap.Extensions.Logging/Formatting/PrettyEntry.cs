using System.Collections;
using LogWrap.Records;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

internal readonly record struct PrettyEntrySettings(bool UsesUtc, string? TimestampFormat, bool IncludesScopes);

/// <summary>Describes a log entry for the Pretty layout. The state is boxed only if its values are read.</summary>
internal readonly struct PrettyEntry<TState>(
    FormattedEntry entry, TState state, IExternalScopeProvider? scopeProvider, PrettyEntrySettings settings)
    : IPrettyRecord
{
    private const int MaxItems = 100;

    // A buffered record has a zone of its own. The stock layout keeps that zone, but Pretty's times must be comparable.
    // LogLevel and RecordLevel have the same values. Casting lets an unknown level be shown as its number.
    public PrettyHeader Header => new()
    {
        Time = settings.UsesUtc ? entry.Time(inUtc: true).ToUniversalTime() : entry.Time(inUtc: true).ToLocalTime(),
        TimeFormat = settings.TimestampFormat,
        Level = (RecordLevel)entry.Level,
        Tag = TraceTag.Of(entry.TraceId),
        Category = entry.Category,
    };

    public RecordIds Ids => new(entry.TraceId, entry.SpanId, entry.EventId, entry.ThreadId);

    public ReadOnlySpan<char> Exception => entry.Exception;

    public void AppendMessage(RecordBuilder record) => record.AppendText(entry.Message);

    public void ReadValues(RecordValues values) =>
        EntryValues.Read(values, entry.Buffered is null ? state : entry.Buffered.Attributes, scopeProvider);

    public void WriteValue(ref PrettyValueWriter writer, object? value, string? format)
    {
        // Any other sequence may be lazy, so enumerating it could run a query, consume it or never end.
        if (value is not ICollection items)
        {
            writer.WriteLiteral(UserText.Format(value ?? "null", format, provider: null, stackalloc char[64]));
            return;
        }

        writer.StartList();
        foreach (object? item in items.Cast<object?>().Take(MaxItems))
        {
            writer.Write(UserText.Format(item ?? "null", format, provider: null, buffer: []), item is string);
        }

        if (items.Count > MaxItems)
        {
            writer.WriteLiteral($"and {items.Count - MaxItems} more");
        }

        writer.EndList();
    }

    public bool ReadScopes(List<string> scopes)
    {
        ScopeFormatter.FormatEach(settings.IncludesScopes ? scopeProvider : null, scopes);
        return false;
    }
}
