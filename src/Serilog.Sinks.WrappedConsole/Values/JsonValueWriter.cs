using System.Globalization;
using LogWrap.Records;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>Writes values as Serilog's console sink does for <c>:j</c>: <c>{"X": 1, "$type": "Point"}</c>.</summary>
internal sealed class JsonValueWriter(ThemePalette palette) : ValueWriter(palette)
{
    protected override void AppendScalar(RecordBuilder record, ScalarValue scalar, string? format)
    {
        object value = scalar.Value!;
        if (value is bool flag)
        {
            record.AppendText(flag ? "true" : "false");
        }
        else if (UserText.IsNumber(value))
        {
            bool isJsonNumber = value switch
            {
                double d => double.IsFinite(d),
                float f => float.IsFinite(f),
                _ => true,
            };
            AppendBuiltIn(record, value, format: null, CultureInfo.InvariantCulture, quote: isJsonNumber ? "" : "\"");
        }
        else if (value is DateTime or DateTimeOffset)
        {
            AppendBuiltIn(record, value, "O", CultureInfo.InvariantCulture, "\"");
        }
        else
        {
            AppendAsString(record, value);
        }
    }

    protected override void AppendStructure(RecordBuilder record, StructureValue structure)
    {
        AppendPunctuation(record, "{");
        AppendMembers(record, structure.Properties);
        if (structure.TypeTag is not null)
        {
            // Serilog's console sink styles this separator even when it is empty.
            AppendPunctuation(record, structure.Properties.Count > 0 ? ", " : "");
            AppendName(record, "$type");
            AppendQuoted(record, ConsoleThemeStyle.String, structure.TypeTag);
        }

        AppendPunctuation(record, "}");
    }

    protected override void AppendName(RecordBuilder record, string name)
    {
        AppendQuoted(record, ConsoleThemeStyle.Name, name);
        AppendPunctuation(record, ": ");
    }

    protected override void AppendKey(RecordBuilder record, ScalarValue key)
    {
        ConsoleThemeStyle style = key.Value is null or string ? StyleOf(key.Value) : ConsoleThemeStyle.Scalar;
        AppendQuoted(record, style, key.Value ?? "null");
        AppendPunctuation(record, ": ");
    }

    private void AppendQuoted(RecordBuilder record, ConsoleThemeStyle style, object value)
    {
        Palette.Open(record, style);
        AppendAsString(record, value);
        Palette.Close(record, style);
    }

    // Appends the value's ToString text (current culture) as a JSON string. Built-in types need no escaping.
    private static void AppendAsString(RecordBuilder record, object value)
    {
        if (value is string text)
        {
            ScalarWriter.AppendQuoted(record, text);
        }
        else if (UserText.IsBuiltIn(value))
        {
            AppendBuiltIn(record, value, format: null, CultureInfo.CurrentCulture, "\"");
        }
        else
        {
            ScalarWriter.AppendQuoted(record, UserText.Of(value));
        }
    }

    private static void AppendBuiltIn(
        RecordBuilder record, object value, string? format, CultureInfo culture, string quote)
    {
        record.AppendText(quote);
        ScalarWriter.Append(record, value, format, culture);
        record.AppendText(quote);
    }
}
