using System.Runtime.CompilerServices;
using LogWrap.Records;
using Serilog.Events;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>Passes Serilog's values to a <see cref="PrettyValueWriter"/>, as the tool does with their JSON.</summary>
internal static class PrettyValues
{
    public static void Write(ref PrettyValueWriter writer, object? value, string? format, IFormatProvider? provider)
    {
        switch (value)
        {
            case ScalarValue scalar when writer.IsInStructure:
                WriteMember(ref writer, scalar.Value, format);
                break;
            case ScalarValue scalar:
                writer.WriteLiteral(ScalarWriter.Format(scalar, format, provider, stackalloc char[256]));
                break;
            case not null when !RuntimeHelpers.TryEnsureSufficientExecutionStack():
                writer.WriteLiteral("[nested too deeply]");
                break;
            case SequenceValue { Elements: var elements }:
                writer.StartList();
                for (int index = 0; index < elements.Count; index++)
                {
                    Write(ref writer, elements[index], format, provider);
                }

                writer.EndList();
                break;
            case StructureValue { Properties: var members } structure:
                writer.StartObject(structure.TypeTag);
                for (int index = 0; index < members.Count; index++)
                {
                    writer.WriteName(members[index].Name);
                    Write(ref writer, members[index].Value, format: null, provider);
                }

                writer.EndObject();
                break;
            case DictionaryValue dictionary:
                writer.StartObject(type: "");
                Span<char> buffer = stackalloc char[64];
                foreach ((ScalarValue key, LogEventPropertyValue element) in dictionary.Elements.AsDictionary())
                {
                    writer.WriteName(UserText.Format(key.Value ?? "null", format: null, provider: null, buffer));
                    Write(ref writer, element, format: null, provider);
                }

                writer.EndObject();
                break;
            default:
                writer.Write(UserText.Format(value, format, provider: null), isQuoted: false);
                break;
        }
    }

    // A member is quoted if it would be a string in JSON.
    private static void WriteMember(ref PrettyValueWriter writer, object? value, string? format)
    {
        bool isNumber = value switch
        {
            double number => double.IsFinite(number),
            float number => float.IsFinite(number),
            _ => value is not null && UserText.IsNumber(value),
        };
        bool isTime = value is DateTime or DateTimeOffset or DateOnly or TimeOnly;
        ReadOnlySpan<char> text = UserText.Format(
            value ?? "null", isNumber ? format : isTime ? "O" : null, provider: null, stackalloc char[64]);
        writer.Write(text, isQuoted: !isNumber && value is not (null or bool) && format != "l");
    }
}
