using LogWrap.Records;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>
/// Writes values for Pretty, as the logwrap tool shows the same values from JSON: <c>Point { X: 1, Tag: "a" }</c>.
/// </summary>
internal sealed class PrettyValueWriter() : JsonValueWriter(new ThemePalette(ConsoleTheme.None))
{
    protected override void AppendScalar(RecordBuilder record, ScalarValue scalar, string? format)
    {
        if (scalar.Value is string text)
        {
            ValueQuotes.AppendQuoted(record, text);
        }
        else if (scalar.Value is bool flag)
        {
            record.AppendText(flag ? bool.TrueString : bool.FalseString);
        }
        else if (scalar.Value is DateOnly or TimeOnly)
        {
            record.AppendText("\"");
            ScalarWriter.Append(record, scalar.Value, "O", provider: null);
            record.AppendText("\"");
        }
        else
        {
            base.AppendScalar(record, scalar, format);
        }
    }

    protected override void AppendStructure(RecordBuilder record, StructureValue structure)
    {
        record.AppendText(structure.TypeTag);
        record.AppendText(structure.TypeTag is null ? "{ " : " { ");
        AppendMembers(record, structure.Properties);
        record.AppendText(" }");
    }

    protected override void AppendDictionary(RecordBuilder record, DictionaryValue dictionary)
    {
        record.AppendText("{ ");
        AppendElements(record, dictionary);
        record.AppendText(" }");
    }

    protected override void AppendName(RecordBuilder record, string name)
    {
        record.AppendText(name);
        record.AppendText(": ");
    }

    protected override void AppendKey(RecordBuilder record, ScalarValue key)
    {
        ScalarWriter.Append(record, key.Value ?? "null", format: null, provider: null);
        record.AppendText(": ");
    }
}
