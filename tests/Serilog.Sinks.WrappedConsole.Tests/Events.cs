using System.Diagnostics;
using CsCheck;
using Serilog.Configuration;
using Serilog.Core;
using Serilog.Events;
using Serilog.Parsing;

namespace Serilog.Sinks.WrappedConsole.Tests;

/// <summary>Makes log events, by hand and at random, and runs them through sinks.</summary>
internal static class Events
{
    private static readonly DateTimeOffset Noon = new(2020, 1, 2, 12, 0, 0, 123, TimeSpan.FromHours(2));

    private static readonly Gen<object?> Constant = Gen.OneOfConst<object?>(
        null, true, false, 'c', '"', 7, -12345L, 3u, 4ul, (byte)5, (sbyte)-6, (short)7, (ushort)8, 1234.5, 1e300, 0.1f, 12.50m, double.NaN, float.NegativeInfinity,
        (Half)1.5, DayOfWeek.Friday, FileShare.Read | FileShare.Delete, Guid.Parse("0f8fad5b-d9cb-469f-a165-70867728950e"), TimeSpan.FromSeconds(90.5),
        new DateTime(2020, 1, 2, 3, 4, 5, DateTimeKind.Utc), Noon, new DateOnly(2020, 1, 2), new TimeOnly(3, 4), new Uri("https://example.test/a"), Unruly.Saying("an \"object\""));

    public static LogEvent Create(string template, Exception? exception = null, LogEventLevel level = LogEventLevel.Warning, params (string Name, object? Value)[] properties) => new(
        Noon,
        level,
        exception,
        new MessageTemplateParser().Parse(template),
        properties.Select(property => new LogEventProperty(property.Name, property.Value as LogEventPropertyValue ?? new ScalarValue(property.Value))));

    public static Gen<LogEvent> Generate(Gen<string> text, Gen<string?> exception)
    {
        Gen<ScalarValue> scalar = Gen.OneOf(Constant, Constant, text).Select(value => new ScalarValue(value));
        Gen<LogEventPropertyValue> value = Nest(Nest(scalar.Select(leaf => (LogEventPropertyValue)leaf)));
        Gen<string> hole = Gen.Select(
            Gen.OneOfConst("A", "B", "@A", "Missing"),
            Gen.OneOfConst("", "", ",12", ",-12"),
            Gen.OneOfConst("", "", "", ":l", ":G", ":j", ":000.0"),
            (name, alignment, format) => $"{{{name}{alignment}{format}}}");
        Gen<string> template = Gen.OneOf(hole, text, Gen.Const("{{x}}")).Array[0, 4].Select(parts => string.Concat(parts));

        return Gen.Select(template, value.Array[4], exception, Gen.Enum<LogEventLevel>(), text, Gen.Bool, (message, values, error, level, name, traced) => new LogEvent(
            Noon,
            level,
            error is null ? null : Unruly.Saying(error),
            new MessageTemplateParser().Parse(message),
            [new("A", values[0]), new("B", values[1]), new("Extra", values[2]), new("N" + name, values[3])],
            traced ? ActivityTraceId.CreateFromString("0af7651916cd43dd8448eb211c80319c") : default,
            traced ? ActivitySpanId.CreateFromString("b7ad6b7169203331") : default));

        Gen<LogEventPropertyValue> Nest(Gen<LogEventPropertyValue> inner) => Gen.Frequency(
            (4, inner),
            (1, inner.Array[0, 3].Select(items => (LogEventPropertyValue)new SequenceValue(items))),
            (1, Gen.Select(inner.Array[0, 3], text, Gen.Bool, (members, name, tagged) => (LogEventPropertyValue)new StructureValue(
                members.Select((member, i) => new LogEventProperty($"M{i}{name}", member)), tagged ? "T" + name : null))),
            (1, Gen.Select(scalar, inner).Array[0, 3].Select(pairs => (LogEventPropertyValue)new DictionaryValue(
                pairs.DistinctBy(pair => pair.Item1).Select(pair => KeyValuePair.Create(pair.Item1, pair.Item2))))));
    }

    /// <summary>What a sink writes to the console for some events.</summary>
    public static string Through(Func<LoggerSinkConfiguration, LoggerConfiguration> sink, params LogEvent[] events) => TestEnvironment.Capture(() =>
    {
        using Logger logger = sink(new LoggerConfiguration().MinimumLevel.Verbose().WriteTo).CreateLogger();
        Array.ForEach(events, logger.Write);
    }).Output;
}
