using Serilog.Events;
using Serilog.Parsing;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>
/// Serilog exposes its collections as interfaces, whose enumerators allocate. These methods return the underlying
/// dictionary or array instead, or a copy if the collection has another type.
/// </summary>
internal static class ConcreteCollections
{
    public static Dictionary<TKey, LogEventPropertyValue> AsDictionary<TKey>(
        this IReadOnlyDictionary<TKey, LogEventPropertyValue> values)
        where TKey : notnull => values as Dictionary<TKey, LogEventPropertyValue> ?? new(values);

    public static MessageTemplateToken[] TokenArray(this MessageTemplate template) =>
        template.Tokens as MessageTemplateToken[] ?? [.. template.Tokens];

    public static bool UsesProperty(this MessageTemplate template, string name)
    {
        foreach (MessageTemplateToken part in template.TokenArray())
        {
            if (part is PropertyToken property && property.PropertyName == name)
            {
                return true;
            }
        }

        return false;
    }
}
