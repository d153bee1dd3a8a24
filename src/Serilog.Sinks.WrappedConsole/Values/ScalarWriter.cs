using System.Globalization;
using LogWrap.Records;
using Serilog.Events;
using Serilog.Formatting.Json;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>Appends single values, unstyled. The base library's own types are formatted without allocating.</summary>
internal static class ScalarWriter
{
    private const int UsualLength = 64;

    public static bool IsNumber(object value) =>
        value is int or long or double or decimal or float or uint or ulong or short or ushort or byte or sbyte;

    public static bool IsBuiltIn(object value) =>
        IsNumber(value) || value is DateTime or DateTimeOffset or Guid or TimeSpan or DateOnly or TimeOnly or Enum;

    /// <summary>
    /// Appends a value as Serilog renders it: by a custom formatter, else in the given or the invariant culture.
    /// </summary>
    public static void Append(RecordBuilder record, object value, string? format, IFormatProvider? provider)
    {
        if (!IsBuiltIn(value) || !TryAppend(record, (ISpanFormattable)value, format, provider))
        {
            record.AppendText(UserText.Format(value, format, provider ?? CultureInfo.InvariantCulture));
        }
    }

    /// <summary>
    /// Declines a long result, a bad format and a custom formatter, which <see cref="Append"/> takes care of.
    /// </summary>
    private static bool TryAppend(
        RecordBuilder record, ISpanFormattable value, string? format, IFormatProvider? provider)
    {
        if (provider is not (null or CultureInfo))
        {
            return false;
        }

        Span<char> buffer = stackalloc char[UsualLength];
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

    /// <summary>Appends what a value's <c>Render</c> writes, which a subclass may have overridden to mask it.</summary>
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

    /// <summary>
    /// Appends text in upper case for the format <c>u</c>, in lower case for <c>w</c>, and otherwise as it is.
    /// </summary>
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
