using System.Collections;
using System.Globalization;
using LogWrap.Records;
using LogWrap.Templates;
using Microsoft.Extensions.Logging;

namespace LogWrap.Extensions.Logging.Formatting;

/// <summary>Appends the values that a template names to a Pretty message, as <c>Name=value</c>.</summary>
internal sealed class PrettyValues(TemplateToken[] tokens)
{
    private const string AllValues = "Properties";
    private const int MaxItems = 100;

    /// <returns>Null if the template names no value.</returns>
    public static PrettyValues? NamedBy(RecordTemplate? template)
    {
        TemplateToken[] tokens =
        [
            .. (template?.Tokens ?? [])
                .Where(token => token.Kind
                    is TokenKind.Value or TokenKind.EventId or TokenKind.TraceId or TokenKind.SpanId)
                .DistinctBy(token => token.Text),
        ];
        return tokens.Length > 0 ? new PrettyValues(tokens) : null;
    }

    public void Append(RecordBuilder record, in FormattedEntry entry, object? state, IExternalScopeProvider? scopes)
    {
        using var values = EntryValues.Rent();
        try
        {
            values.Read(state, scopes);
            foreach (TemplateToken token in tokens)
            {
                AppendToken(record, token, entry, values);
            }
        }
        catch (Exception error)
        {
            record.AppendText(" " + UserText.OfFailure("the values", error));
        }
    }

    private void AppendToken(RecordBuilder record, TemplateToken token, in FormattedEntry entry, EntryValues values)
    {
        if (values.IsInMessage(token.Text))
        {
            return;
        }

        if (token.Kind == TokenKind.EventId && entry.EventId != 0)
        {
            record.StartValue(token.Text);
            AppendFormatted(record, entry.EventId, token.Format);
        }
        else if (TemplateValues.ActivityId(token, entry) is string id)
        {
            AppendValue(record, token.Text, id, format: null);
        }
        else if (values.IndexOf(token.Text) is >= 0 and int index)
        {
            AppendValue(record, token.Text, values.Pairs[index].Value, token.Format);
        }
        else if (token.Text == AllValues)
        {
            AppendUnnamed(record, values);
        }
    }

    private void AppendUnnamed(RecordBuilder record, EntryValues values)
    {
        foreach ((string key, object? value, bool isFromState) in values.Pairs)
        {
            ReadOnlySpan<char> name = EntryValues.NameOf(key);
            bool mayBeRedacted = isFromState && !values.HasMessageTemplate;
            if (!mayBeRedacted && !values.IsInMessage(name) && !IsNamed(name))
            {
                AppendValue(record, name, value, format: null);
            }
        }
    }

    private bool IsNamed(ReadOnlySpan<char> name)
    {
        foreach (TemplateToken token in tokens)
        {
            if (name.SequenceEqual(token.Text))
            {
                return true;
            }
        }

        return false;
    }

    private static void AppendValue(RecordBuilder record, ReadOnlySpan<char> name, object? value, string? format)
    {
        record.StartValue(name);
        if (value is ISpanFormattable formattable)
        {
            AppendFormatted(record, formattable, format);
        }
        else if (value is ICollection items)
        {
            // Any other sequence may be lazy, so enumerating it could run a query, consume it or never end.
            IEnumerable<string> texts = items.Cast<object?>().Take(MaxItems).Select(item => UserText.Of(item));
            string more = items.Count > MaxItems ? $", and {items.Count - MaxItems} more" : "";
            record.AppendText($"[{string.Join(", ", texts)}{more}]");
        }
        else
        {
            ValueQuotes.AppendAfterName(record, UserText.Format(value ?? "null", format, CultureInfo.InvariantCulture));
        }
    }

    // Only the runtime's own types are formatted directly, because UserText guards against the program's code.
    private static void AppendFormatted<T>(RecordBuilder record, T value, string? format)
        where T : ISpanFormattable
    {
        Span<char> buffer = stackalloc char[64];
        int length = 0;
        bool isWritten = format is null && value is int or long or double or decimal or Guid or TimeSpan
            && value.TryFormat(buffer, out length, format, CultureInfo.InvariantCulture);
        ValueQuotes.AppendAfterName(
            record, isWritten ? buffer[..length] : UserText.Format(value, format, CultureInfo.InvariantCulture));
    }
}
