using System.Runtime.CompilerServices;
using LogWrap.Records;
using Serilog.Events;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>Writes a property value recursively. Subclasses define how scalars, members and keys look.</summary>
internal abstract class ValueWriter(ThemePalette palette)
{
    protected ThemePalette Palette => palette;

    public static ValueWriter For(string? tokenFormat, ThemePalette palette, IFormatProvider? provider) =>
        tokenFormat?.Contains('j') == true ? new JsonValueWriter(palette) : new DisplayValueWriter(palette, provider);

    public void Append(RecordBuilder record, LogEventPropertyValue value, string? format)
    {
        switch (value)
        {
            case ScalarValue { Value: null }:
                palette.Append(record, ConsoleThemeStyle.Null, "null");
                break;
            case ScalarValue { Value: object inner } scalar:
                ConsoleThemeStyle style = StyleOf(inner);
                palette.Open(record, style);
                AppendScalar(record, scalar, format);
                palette.Close(record, style);
                break;
            case not null when !RuntimeHelpers.TryEnsureSufficientExecutionStack():
                palette.Append(record, ConsoleThemeStyle.Invalid, "[nested too deeply]");
                break;
            case SequenceValue sequence:
                AppendSequence(record, sequence.Elements, format);
                break;
            case StructureValue structure:
                AppendStructure(record, structure);
                break;
            case DictionaryValue dictionary:
                AppendDictionary(record, dictionary);
                break;
            default:
                palette.Append(record, ConsoleThemeStyle.Scalar, UserText.Format(value, format, provider: null));
                break;
        }
    }

    public void AppendPunctuation(RecordBuilder record, string text) =>
        palette.Append(record, ConsoleThemeStyle.TertiaryText, text);

    public void AppendMember(RecordBuilder record, int index, string name, LogEventPropertyValue value)
    {
        AppendSeparator(record, index);
        AppendName(record, name);
        Append(record, value, format: null);
    }

    protected static ConsoleThemeStyle StyleOf(object? scalar) => scalar switch
    {
        null => ConsoleThemeStyle.Null,
        string => ConsoleThemeStyle.String,
        bool => ConsoleThemeStyle.Boolean,
        _ => UserText.IsNumber(scalar) ? ConsoleThemeStyle.Number : ConsoleThemeStyle.Scalar,
    };

    /// <summary>Appends a scalar that is not null.</summary>
    protected abstract void AppendScalar(RecordBuilder record, ScalarValue scalar, string? format);

    protected abstract void AppendStructure(RecordBuilder record, StructureValue structure);

    /// <summary>Appends a member's name and the separator before its value, such as <c>X=</c>.</summary>
    protected abstract void AppendName(RecordBuilder record, string name);

    /// <summary>Appends a dictionary key and the separator before its value, such as <c>["k"]=</c>.</summary>
    protected abstract void AppendKey(RecordBuilder record, ScalarValue key);

    protected void AppendMembers(RecordBuilder record, IReadOnlyList<LogEventProperty> members)
    {
        for (int i = 0; i < members.Count; i++)
        {
            AppendMember(record, i, members[i].Name, members[i].Value);
        }
    }

    private void AppendDictionary(RecordBuilder record, DictionaryValue dictionary)
    {
        AppendPunctuation(record, "{");
        int index = 0;
        foreach ((ScalarValue key, LogEventPropertyValue value) in dictionary.Elements.AsDictionary())
        {
            AppendSeparator(record, index++);
            AppendKey(record, key);
            Append(record, value, format: null);
        }

        AppendPunctuation(record, "}");
    }

    private void AppendSeparator(RecordBuilder record, int index)
    {
        if (index > 0)
        {
            AppendPunctuation(record, ", ");
        }
    }

    private void AppendSequence(RecordBuilder record, IReadOnlyList<LogEventPropertyValue> elements, string? format)
    {
        AppendPunctuation(record, "[");
        for (int i = 0; i < elements.Count; i++)
        {
            AppendSeparator(record, i);
            Append(record, elements[i], format);
        }

        AppendPunctuation(record, "]");
    }
}
