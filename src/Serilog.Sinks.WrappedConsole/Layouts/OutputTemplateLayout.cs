using LogWrap.Records;
using LogWrap.Templates;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders events with a Serilog output template, which is parsed once into a layout for each token.</summary>
internal sealed class OutputTemplateLayout : EventLayout
{
    public const string DefaultTemplate = "[{Timestamp:HH:mm:ss} {Level:u3}] {Message:lj}{NewLine}{Exception}";

    private readonly EventLayout[] _tokens;

    public OutputTemplateLayout(string outputTemplate, IFormatProvider? provider, ConsoleTheme? theme)
    {
        ArgumentNullException.ThrowIfNull(outputTemplate);
        MessageTemplate template = Template = new MessageTemplateParser().Parse(outputTemplate);
        var palette = new ThemePalette(theme ?? SystemConsoleTheme.Literate);
        try
        {
            _tokens = [.. template.Tokens.Select(token => token is PropertyToken property
                ? CreateLayout(property, template, palette, provider)
                : new LiteralToken(((TextToken)token).Text, palette))];
        }
        catch (FormatException error)
        {
            throw new ArgumentException(
                $"The timestamp's format in '{outputTemplate}' is not valid.", nameof(outputTemplate), error);
        }
    }

    public MessageTemplate Template { get; }

    /// <summary>Returns the number of decimal places that a template gives its timestamp's seconds.</summary>
    public static int TimeFractionDigitsOf(string outputTemplate) => TimeFormats.FractionDigitsOf(
        new MessageTemplateParser().Parse(outputTemplate).Tokens.OfType<PropertyToken>()
            .FirstOrDefault(token => token.PropertyName is "Timestamp" or "UtcTimestamp")?.Format);

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        foreach (EventLayout token in _tokens)
        {
            token.Compose(logEvent, record);
        }
    }

    // A template of only these tokens has no header for a line of the message to imitate, so the line needs no indent.
    private static bool IsBare(MessageTemplateToken token) => token switch
    {
        PropertyToken property => property.PropertyName is "Message" or "NewLine" or "Exception",
        _ => ((TextToken)token).Text.All(c => c is '\r' or '\n'),
    };

    private static EventLayout CreateLayout(
        PropertyToken property, MessageTemplate template, ThemePalette palette, IFormatProvider? provider) =>
        property.PropertyName switch
        {
            "Timestamp" => new TimestampToken(property, palette, provider, isUtc: false),
            "UtcTimestamp" => new TimestampToken(property, palette, provider, isUtc: true),
            "Level" => new LevelToken(property, palette),
            "Message" => new MessageToken(property, palette, provider, isBare: template.Tokens.All(IsBare)),
            "NewLine" => new NewLineToken(property),
            "Exception" => new ExceptionToken(palette),
            "Properties" => new PropertiesToken(property, template, palette, provider),
            "TraceId" => new ActivityIdToken(property, palette, logEvent => logEvent.TraceId?.ToHexString()),
            "SpanId" => new ActivityIdToken(property, palette, logEvent => logEvent.SpanId?.ToHexString()),
            _ => new EventPropertyToken(property, palette, provider),
        };
}
