using System.Globalization;
using LogWrap.Records;
using Serilog.Events;
using Serilog.Formatting.Json;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>Appends scalar values without styling. Built-in .NET types are formatted without allocating.</summary>
internal static class ScalarWriter
{
    private const int StackBufferLength = 64;

    public static bool IsNumber(object value) =>
        value is int or long or double or decimal or float or uint or ulong or short or ushort or byte or sbyte;

    public static bool IsBuiltIn(object value) =>
        IsNumber(value) || value is DateTime or DateTimeOffset or Guid or TimeSpan or DateOnly or TimeOnly or Enum;

    /// <summary>
    /// Appends a value as Serilog does: with the provider's custom formatter if it has one, and otherwise in the given
    /// culture, which defaults to the invariant culture.
    /// </summary>
    public static void Append(RecordBuilder record, object value, string? format, IFormatProvider? provider)
    {
        if (!IsBuiltIn(value) || !TryAppend(record, (ISpanFormattable)value, format, provider))
        {
            record.AppendText(UserText.Format(value, format, provider ?? CultureInfo.InvariantCulture));
        }
    }

    /// <summary>Formats on the stack. Returns false for a long result, a bad format or a custom provider.</summary>
    private static bool TryAppend(
        RecordBuilder record, ISpanFormattable value, string? format, IFormatProvider? provider)
    {
        if (provider is not (null or CultureInfo))
        {
            return false;
        }

        Span<char> buffer = stackalloc char[StackBufferLength];
        int length;
        try
        {
            if (!value.TryFormat(buffer, out length, format, provider ?? CultureInfo.InvariantCulture))
            {
                return false;
            }
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            return false;
        }

        record.AppendText(buffer[..length]);
        return true;
    }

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
    public static void AppendCased(RecordBuilder record, ReadOnlySpan<char> text, string? format)
    {
        if (format is not ("u" or "w"))
        {
            record.AppendText(text);
            return;
        }

        Span<char> cased = text.Length <= 256 ? stackalloc char[256] : new char[text.Length];
        record.AppendText(cased[..(format == "u" ? text.ToUpperInvariant(cased) : text.ToLowerInvariant(cased))]);
    }
}
