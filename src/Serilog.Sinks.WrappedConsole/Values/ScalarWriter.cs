using LogWrap.Records;
using Serilog.Events;
using Serilog.Formatting.Json;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>Appends scalar values without styling. Built-in .NET types are formatted without allocating.</summary>
internal static class ScalarWriter
{
    private const int StackBufferLength = 64;

    /// <summary>
    /// Appends a value as Serilog does: with the provider's custom formatter if it has one, and otherwise in the given
    /// culture, which defaults to the invariant culture.
    /// </summary>
    public static void Append(RecordBuilder record, object value, string? format, IFormatProvider? provider) =>
        record.AppendText(UserText.Format(value, format, provider, stackalloc char[StackBufferLength]));

    /// <summary>Returns a scalar's text without quotes, in the buffer if it fits there.</summary>
    public static ReadOnlySpan<char> Format(
        ScalarValue scalar, string? format, IFormatProvider? provider, Span<char> buffer) => scalar.Value switch
        {
            null => "null",
            string text => ToCase(text, format, buffer),

            // A subclass may override Render to mask a secret.
            _ when scalar.GetType() != typeof(ScalarValue) => UserText.Format(scalar, format, provider),
            object value => UserText.Format(value, format, provider, buffer),
        };

    /// <summary>Appends the output of a value's <c>Render</c>, which a subclass may override to mask secrets.</summary>
    public static void AppendRendered(
        RecordBuilder record, string subject, LogEventPropertyValue value, string? format, IFormatProvider? provider)
    {
        if (value is ScalarValue { Value: object scalar and not string } && value.GetType() == typeof(ScalarValue))
        {
            Append(record, scalar, format, provider);
            return;
        }

        RecordTextWriter.Append(
            record,
            subject,
            (value, format, provider),
            static (state, writer) => state.value.Render(writer, state.format, state.provider));
    }

    public static void AppendQuoted(RecordBuilder record, string text) =>
        RecordTextWriter.Append(record, "a string", text, JsonValueFormatter.WriteQuotedJsonString);

    /// <summary>Appends text in upper case for format <c>u</c>, lower case for <c>w</c>, or else unchanged.</summary>
    public static void AppendCased(RecordBuilder record, ReadOnlySpan<char> text, string? format) =>
        record.AppendText(format is null ? text : ToCase(text, format, stackalloc char[256]));

    private static ReadOnlySpan<char> ToCase(ReadOnlySpan<char> text, string? format, Span<char> buffer)
    {
        if (format is not ("u" or "w"))
        {
            return text;
        }

        Span<char> cased = text.Length <= buffer.Length ? buffer : new char[text.Length];
        return cased[..(format == "u" ? text.ToUpperInvariant(cased) : text.ToLowerInvariant(cased))];
    }
}
