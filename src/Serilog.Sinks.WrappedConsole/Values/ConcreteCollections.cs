using Serilog.Events;
using Serilog.Parsing;

namespace Serilog.Sinks.WrappedConsole.Values;

/// <summary>
/// Serilog shows its collections through interfaces, whose enumerators allocate. These give the types behind them, or a
/// copy.
/// </summary>
internal static class ConcreteCollections
{
    public static Dictionary<TKey, LogEventPropertyValue> AsDictionary<TKey>(
        this IReadOnlyDictionary<TKey, LogEventPropertyValue> values)
        where TKey : notnull => values as Dictionary<TKey, LogEventPropertyValue> ?? new(values);

    public static MessageTemplateToken[] TokenArray(this MessageTemplate template) =>
        template.Tokens as MessageTemplateToken[] ?? [.. template.Tokens];
}
