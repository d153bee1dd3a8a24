using System.Globalization;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Configuration;
using Microsoft.Extensions.Logging.Console;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

namespace LogWrap.Extensions.Logging.Configuration;

/// <summary>
/// Binds <c>Logging:Console:FormatterOptions</c> without reflection, over the older keys directly under
/// <c>Logging:Console</c>.
/// </summary>
internal sealed class OptionsBinder(
    ILoggerProviderConfiguration<ConsoleLoggerProvider> provider, IOptionsFactory<ConsoleLoggerOptions> providerOptions)
    : IConfigureOptions<WrappedConsoleFormatterOptions>, IOptionsChangeTokenSource<WrappedConsoleFormatterOptions>
{
    private readonly IConfigurationSection _section = provider.Configuration.GetSection("FormatterOptions");

    private delegate bool Parser<T>(string text, out T value);

    public string Name => Options.DefaultName;

    public IChangeToken GetChangeToken() => provider.Configuration.GetReloadToken();

    public void Configure(WrappedConsoleFormatterOptions options)
    {
        TakeOlderKeys(options);
        if (_section.Exists())
        {
            Bind(options);
        }
    }

    // The provider stops passing these on as soon as a formatter is named.
    private void TakeOlderKeys(WrappedConsoleFormatterOptions options)
    {
        ConsoleLoggerOptions older = providerOptions.Create(Options.DefaultName);
#pragma warning disable CS0618
        options.IncludeScopes |= older.IncludeScopes;
        options.UseUtcTimestamp |= older.UseUtcTimestamp;
        options.TimestampFormat = older.TimestampFormat ?? options.TimestampFormat;
        options.ColorBehavior = older.DisableColors ? LoggerColorBehavior.Disabled : options.ColorBehavior;
#pragma warning restore CS0618
    }

    private void Bind(WrappedConsoleFormatterOptions options)
    {
        options.Pretty = Flag(nameof(options.Pretty)) ?? options.Pretty;
        options.IncludeScopes = Flag(nameof(options.IncludeScopes)) ?? options.IncludeScopes;
        options.UseUtcTimestamp = Flag(nameof(options.UseUtcTimestamp)) ?? options.UseUtcTimestamp;
        options.TimestampFormat = _section[nameof(options.TimestampFormat)] ?? options.TimestampFormat;
        options.ColorBehavior = Choice<LoggerColorBehavior>(nameof(options.ColorBehavior)) ?? options.ColorBehavior;
        options.SingleLine = Flag(nameof(options.SingleLine)) ?? options.SingleLine;
        options.Compact = Flag(nameof(options.Compact)) ?? options.Compact;
        options.ShortenCategory = Flag(nameof(options.ShortenCategory)) ?? options.ShortenCategory;
        options.AllowMessageColors = Flag(nameof(options.AllowMessageColors)) ?? options.AllowMessageColors;
        options.LongWords = Choice<LongWords>(nameof(options.LongWords)) ?? options.LongWords;
        options.FoldExceptions = Flag(nameof(options.FoldExceptions)) ?? options.FoldExceptions;
        options.FoldedNamespaces = Names(nameof(options.FoldedNamespaces)) ?? options.FoldedNamespaces;
        options.ExpandValues = Flag(nameof(options.ExpandValues)) ?? options.ExpandValues;
        options.BatchWrites = Flag(nameof(options.BatchWrites)) ?? options.BatchWrites;
        options.Template = _section[nameof(options.Template)] ?? options.Template;
        options.Wrap = Choice<WrapMode>(nameof(options.Wrap)) ?? options.Wrap;
        options.Width = Read<int>(nameof(options.Width), "a whole number of 1 or more", TryParseWidth) ?? options.Width;
    }

    private static bool TryParseWidth(string text, out int width) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out width) && width > 0;

    private bool? Flag(string key) => Read<bool>(key, "true or false", bool.TryParse);

    /// <summary>Reads an array, or one text with commas, which is easier to set in a variable.</summary>
    private List<string>? Names(string key)
    {
        IConfigurationSection list = _section.GetSection(key);
        string text = list.Value is { Length: > 0 }
            ? list.Value
            : string.Join(',', list.GetChildren().Select(item => item.Value));
        return list.Exists()
            ? [.. text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)]
            : null;
    }

    private T? Choice<T>(string key)
        where T : struct, Enum =>
        Read(key, "one of " + string.Join(", ", Enum.GetNames<T>()), static (string text, out T value) =>
            Enum.TryParse(text, ignoreCase: true, out value) && Enum.IsDefined(value));

    private T? Read<T>(string key, string expected, Parser<T> parse)
        where T : struct
    {
        string? text = _section[key];
        return string.IsNullOrWhiteSpace(text) ? null
            : parse(text, out T value) ? value
            : throw new InvalidOperationException(
                $"Logging:Console:FormatterOptions:{key} must be {expected}, but was '{text}'.");
    }
}
