using LogWrap.Records;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>Writes values in Serilog's non-JSON console notation: <c>Point {X=1}</c>, <c>{["k"]=1}</c>.</summary>
internal sealed class DisplayValueWriter(ThemePalette palette, IFormatProvider? provider) : ValueWriter(palette)
{
    public static void AppendUnstyled(
        RecordBuilder record, ScalarValue scalar, string? format, IFormatProvider? provider)
    {
        switch (scalar.Value)
        {
            case string text when format == "l":
                record.AppendText(text);
                break;
            case string text:
                ScalarWriter.AppendQuoted(record, text);
                break;
            case null:
                record.AppendText("null");
                break;
            case bool flag:
                record.AppendText(flag ? bool.TrueString : bool.FalseString);
                break;
            case char c:
                record.AppendText(['\'', c, '\'']);
                break;
            default:
                ScalarWriter.AppendRendered(record, "a value", scalar, format, provider);
                break;
        }
    }

    protected override void AppendScalar(RecordBuilder record, ScalarValue scalar, string? format) =>
        AppendUnstyled(record, scalar, format, provider);

    protected override void AppendStructure(RecordBuilder record, StructureValue structure)
    {
        if (structure.TypeTag is not null)
        {
            Palette.Append(record, ConsoleThemeStyle.Name, structure.TypeTag);
            record.AppendText(" ");
        }

        AppendPunctuation(record, "{");
        AppendMembers(record, structure.Properties);
        AppendPunctuation(record, "}");
    }

    protected override void AppendName(RecordBuilder record, string name)
    {
        Palette.Append(record, ConsoleThemeStyle.Name, name);
        AppendPunctuation(record, "=");
    }

    protected override void AppendKey(RecordBuilder record, ScalarValue key)
    {
        AppendPunctuation(record, "[");
        Palette.Open(record, ConsoleThemeStyle.String);
        Append(record, key, format: null);
        Palette.Close(record, ConsoleThemeStyle.String);
        AppendPunctuation(record, "]=");
    }
}
