using System.Buffers.Text;
using System.Globalization;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Writes a JSON value as Serilog renders it in a message: <c>Order { Id: 7, Tags: ["new"] }</c>.</summary>
internal static class JsonValueRenderer
{
    /// <summary>Appends a value. A string is quoted only when it is inside an object or an array.</summary>
    public static void Append(LimitedText text, JsonSlice value, string? format)
    {
        if (value.IsObject)
        {
            AppendObject(text, value);
        }
        else if (value.IsArray)
        {
            AppendArray(text, value, format);
        }
        else if (value.IsString)
        {
            value.AppendTo(text);
        }
        else if (value.IsNumber)
        {
            AppendNumber(text, value.Raw, format);
        }
        else
        {
            text.Append(value.Raw[0] switch { (byte)'t' => "True", (byte)'f' => "False", _ => "null" });
        }
    }

    public static EntryValue ToEntryValue(string name, JsonSlice value)
    {
        var text = new LimitedText();
        AppendQuoted(text, value, format: null);
        string quoted = text.ToString();
        object plain = value.IsString ? value.ToString() : (value.IsNumber ? ParseNumber(value.Raw) : null) ?? quoted;
        return new EntryValue(name, plain, quoted) { IsStructure = value.IsObject || value.IsArray };
    }

    public static void AppendQuoted(LimitedText text, JsonSlice value, string? format)
    {
        if (value.IsString && format != "l")
        {
            text.Append("\"");
            text.Append(value.ToString().Replace("\"", "\\\"", StringComparison.Ordinal));
            text.Append("\"");
        }
        else
        {
            Append(text, value, format);
        }
    }

    private static void AppendObject(LimitedText text, JsonSlice value)
    {
        // Serilog's compact formatters and its JsonFormatter use different keys for a structure's type.
        ReadOnlySpan<byte> typeKey = value["$type"u8].HasValue ? "$type"u8 : "_typeTag"u8;
        JsonSlice type = value[typeKey];
        type.AppendTo(text);
        text.Append(type.HasValue ? " { " : "{ ");
        string separator = "";
        for (JsonEnumerator members = value.Children(); members.MoveNext();)
        {
            if (!members.Name.Utf8.SequenceEqual(typeKey))
            {
                text.Append(separator);
                members.Name.AppendTo(text);
                text.Append(": ");
                AppendQuoted(text, members.Value, format: null);
                separator = ", ";
            }
        }

        text.Append(" }");
    }

    private static void AppendArray(LimitedText text, JsonSlice value, string? format)
    {
        text.Append("[");
        string separator = "";
        for (JsonEnumerator items = value.Children(); items.MoveNext(); separator = ", ")
        {
            text.Append(separator);
            AppendQuoted(text, items.Value, format);
        }

        text.Append("]");
    }

    private static void AppendNumber(LimitedText text, ReadOnlySpan<byte> number, string? format)
    {
        // Without a format, the number keeps its digits exactly as they were written in the JSON.
        Span<char> formatted = format is null ? [] : stackalloc char[128];
        if (format is not null && TryFormat(ParseNumber(number), formatted, format, out int length))
        {
            text.Append(formatted[..length]);
        }
        else
        {
            text.Append(number);
        }
    }

    private static bool TryFormat(object? number, Span<char> formatted, string? format, out int length)
    {
        length = 0;
        try
        {
            return number is ISpanFormattable formattable
                && formattable.TryFormat(formatted, out length, format, CultureInfo.InvariantCulture);
        }
        catch (FormatException)
        {
            return false;
        }
    }

    /// <summary>Parses an integer as a long, or another number as a decimal or double. Null means overflow.</summary>
    private static object? ParseNumber(ReadOnlySpan<byte> number)
    {
        if (IsInteger(number))
        {
            return Utf8Parser.TryParse(number, out long integer, out _) ? integer : null;
        }

        // A decimal is preferred because it keeps trailing zeros and every digit, which a double would round.
        const int DecimalDigits = 28;
        bool isDecimal = number.Length <= DecimalDigits && !number.ContainsAny("eE"u8);
        return isDecimal && Utf8Parser.TryParse(number, out decimal exact, out _) ? exact
            : Utf8Parser.TryParse(number, out double real, out _) && double.IsFinite(real) ? real
            : null;
    }

    private static bool IsInteger(ReadOnlySpan<byte> number) => !number.ContainsAny(".eE"u8);
}
