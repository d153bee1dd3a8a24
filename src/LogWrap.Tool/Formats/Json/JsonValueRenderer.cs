using System.Buffers.Text;
using System.Globalization;
using System.Text;
using LogWrap.Records;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Writes a JSON value as Serilog renders it in a message: <c>Order { Id: 7, Tags: ["new"] }</c>.</summary>
internal static class JsonValueRenderer
{
    /// <summary>Appends a value. A string inside an object or an array is always quoted.</summary>
    public static void Append(LimitedText text, JsonSlice value, string? format, bool quotesString = false)
    {
        if (value.IsString && !quotesString)
        {
            value.AppendTo(text);
            return;
        }

        var writer = new PrettyValueWriter(text);
        Write(ref writer, value, format);
    }

    public static EntryValue ToEntryValue(string name, JsonSlice value)
    {
        var text = new LimitedText();
        Append(text, value, format: null, quotesString: true);
        string quoted = text.ToString();
        object plain = value.IsString ? value.ToString() : (value.IsNumber ? ParseNumber(value.Raw) : null) ?? quoted;
        return new EntryValue(name, plain, quoted) { IsStructure = value.IsObject || value.IsArray };
    }

    private static void Write(ref PrettyValueWriter writer, JsonSlice value, string? format)
    {
        if (value.IsObject)
        {
            WriteObject(ref writer, value);
        }
        else if (value.IsArray)
        {
            writer.StartList();
            for (JsonEnumerator items = value.Children(); items.MoveNext();)
            {
                Write(ref writer, items.Value, format);
            }

            writer.EndList();
        }
        else
        {
            writer.Write(TextOf(value, format, stackalloc char[128]), isQuoted: value.IsString && format != "l");
        }
    }

    private static void WriteObject(ref PrettyValueWriter writer, JsonSlice value)
    {
        // Serilog's compact formatters and its JsonFormatter use different keys for a structure's type.
        ReadOnlySpan<byte> typeKey = value["$type"u8].HasValue ? "$type"u8 : "_typeTag"u8;
        writer.StartObject(value[typeKey].HasValue ? value[typeKey].ToString() : "");
        for (JsonEnumerator members = value.Children(); members.MoveNext();)
        {
            if (!members.Name.Utf8.SequenceEqual(typeKey))
            {
                writer.WriteName(members.Name.ToString());
                Write(ref writer, members.Value, format: null);
            }
        }

        writer.EndObject();
    }

    // Without a format, a number keeps its digits exactly as they were written in the JSON.
    private static ReadOnlySpan<char> TextOf(JsonSlice scalar, string? format, Span<char> buffer) => scalar.Raw switch
    {
        [(byte)'t', ..] => "True",
        [(byte)'f', ..] => "False",
        _ when format is not null && TryFormat(scalar, format, buffer, out int length) => buffer[..length],
        _ => Encoding.UTF8.TryGetChars(scalar.Utf8, buffer, out int count) ? buffer[..count] : scalar.ToString(),
    };

    private static bool TryFormat(JsonSlice number, string format, Span<char> formatted, out int length)
    {
        length = 0;
        try
        {
            return number.IsNumber && ParseNumber(number.Raw) is ISpanFormattable formattable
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
