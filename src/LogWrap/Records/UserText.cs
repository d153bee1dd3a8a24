using System.Globalization;

namespace LogWrap.Records;

/// <summary>Safely converts logged objects to text, even though their <c>ToString</c> may throw or log.</summary>
public static class UserText
{
    private const int MaxNesting = 3;

    [ThreadStatic]
    private static object? s_current;

    [ThreadStatic]
    private static int s_nesting;

    /// <summary>Calls a value's <c>ToString</c>. It never throws: a failure is described in the text instead.</summary>
    /// <param name="value">The value; null gives an empty string.</param>
    public static string Of(object? value) => Format(value, format: null, provider: null);

    /// <summary>Formats a value. It never throws: a failure is described in the text instead.</summary>
    /// <param name="value">The value; null gives an empty string.</param>
    /// <param name="format">The format, for an <see cref="IFormattable"/>.</param>
    /// <param name="provider">The culture, or a provider of an <see cref="ICustomFormatter"/>.</param>
    public static string Format(object? value, string? format, IFormatProvider? provider)
    {
        if (value is null)
        {
            return "";
        }

        // If a scope's ToString logs, the new record formats the same scope again, which would recurse for ever.
        object? outer = s_current;
        if (ReferenceEquals(value, outer) || s_nesting == MaxNesting)
        {
            return $"[{value.GetType()}]";
        }

        s_current = value;
        s_nesting++;
        try
        {
            if (provider?.GetFormat(typeof(ICustomFormatter)) is ICustomFormatter custom)
            {
                return custom.Format(format, value, provider) ?? "";
            }

            return (value is IFormattable known ? known.ToString(format, provider) : value.ToString()) ?? "";
        }
        catch (Exception error)
        {
            return OfFailure(value.GetType().ToString(), error);
        }
        finally
        {
            s_current = outer;
            s_nesting--;
        }
    }

    internal static bool IsNumber(object value) =>
        value is int or long or double or decimal or float or uint or ulong or short or ushort or byte or sbyte;

    internal static bool IsBuiltIn(object value) =>
        IsNumber(value) || value is DateTime or DateTimeOffset or Guid or TimeSpan or DateOnly or TimeOnly or Enum;

    /// <summary>Formats a value, in the buffer if it is of a built-in type. The default culture is invariant.</summary>
    internal static ReadOnlySpan<char> Format(
        object value, string? format, IFormatProvider? provider, Span<char> buffer)
    {
        provider ??= CultureInfo.InvariantCulture;
        try
        {
            // Any provider other than a culture may have a custom formatter.
            if (IsBuiltIn(value) && provider is CultureInfo
                && ((ISpanFormattable)value).TryFormat(buffer, out int length, format, provider))
            {
                return buffer[..length];
            }
        }
        catch (Exception error) when (error is FormatException or ArgumentException)
        {
            // The format is invalid, which the other overload reports.
        }

        return Format(value, format, provider);
    }

    /// <summary>Describes an exception thrown during formatting. The record shows this in place of the value.</summary>
    /// <param name="subject">The name of what was being formatted.</param>
    /// <param name="error">The exception that was thrown.</param>
    public static string OfFailure(string subject, Exception error)
    {
        ArgumentNullException.ThrowIfNull(error);
        try
        {
            return $"[formatting {subject} threw {error.GetType()}: {error.Message}]";
        }
        catch (Exception)
        {
            return $"[formatting {subject} threw {error.GetType()}]";
        }
    }
}
