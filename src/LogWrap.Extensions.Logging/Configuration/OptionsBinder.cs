using LogWrap.Records;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Configuration;
using Microsoft.Extensions.Logging.Console;
using Microsoft.Extensions.Options;
using Microsoft.Extensions.Primitives;

namespace LogWrap.Extensions.Logging.Configuration;

/// <summary>
/// Binds <c>Logging:Console:FormatterOptions</c> by hand, so that trimming is safe. Its values override the deprecated
/// keys directly under <c>Logging:Console</c>.
/// </summary>
internal sealed class OptionsBinder(
    ILoggerProviderConfiguration<ConsoleLoggerProvider> provider, IOptionsFactory<ConsoleLoggerOptions> providerOptions)
    : IConfigureOptions<WrappedConsoleFormatterOptions>, IOptionsChangeTokenSource<WrappedConsoleFormatterOptions>
{
    private const string KeyPrefix = "Logging:Console:FormatterOptions:";

    private readonly IConfigurationSection _section = provider.Configuration.GetSection("FormatterOptions");

    public string Name => Options.DefaultName;

    public IChangeToken GetChangeToken() => provider.Configuration.GetReloadToken();

    public void Configure(WrappedConsoleFormatterOptions options)
    {
        CopyDeprecatedOptions(options);
        if (_section.Exists())
        {
            Bind(options);
        }
    }

    // The console provider stops passing these options to formatters as soon as FormatterName is set.
    private void CopyDeprecatedOptions(WrappedConsoleFormatterOptions options)
    {
        ConsoleLoggerOptions console = providerOptions.Create(Options.DefaultName);
#pragma warning disable CS0618
        options.IncludeScopes |= console.IncludeScopes;
        options.UseUtcTimestamp |= console.UseUtcTimestamp;
        options.TimestampFormat = console.TimestampFormat ?? options.TimestampFormat;
        options.ColorBehavior = console.DisableColors ? LoggerColorBehavior.Disabled : options.ColorBehavior;
#pragma warning restore CS0618
    }

    private void Bind(WrappedConsoleFormatterOptions options)
    {
        options.Pretty = ReadBool(nameof(options.Pretty)) ?? options.Pretty;
        options.IncludeScopes = ReadBool(nameof(options.IncludeScopes)) ?? options.IncludeScopes;
        options.UseUtcTimestamp = ReadBool(nameof(options.UseUtcTimestamp)) ?? options.UseUtcTimestamp;
        options.TimestampFormat = _section[nameof(options.TimestampFormat)] ?? options.TimestampFormat;
        options.ColorBehavior = ReadEnum<LoggerColorBehavior>(nameof(options.ColorBehavior)) ?? options.ColorBehavior;
        options.SingleLine = ReadBool(nameof(options.SingleLine)) ?? options.SingleLine;
        options.Compact = ReadBool(nameof(options.Compact)) ?? options.Compact;
        options.ShortenCategory = ReadBool(nameof(options.ShortenCategory)) ?? options.ShortenCategory;
        options.AllowMessageColors = ReadBool(nameof(options.AllowMessageColors)) ?? options.AllowMessageColors;
        options.LongWords = ReadEnum<LongWords>(nameof(options.LongWords)) ?? options.LongWords;
        options.FoldExceptions = ReadBool(nameof(options.FoldExceptions)) ?? options.FoldExceptions;
        options.FoldedNamespaces = ReadList(nameof(options.FoldedNamespaces)) ?? options.FoldedNamespaces;
        options.ExpandValues = ReadBool(nameof(options.ExpandValues)) ?? options.ExpandValues;
        options.BatchWrites = ReadBool(nameof(options.BatchWrites)) ?? options.BatchWrites;
        options.Template = _section[nameof(options.Template)] ?? options.Template;
        options.Wrap = ReadEnum<WrapMode>(nameof(options.Wrap)) ?? options.Wrap;
        options.Width = OptionText.ToPositive(KeyPrefix + "Width", _section["Width"]) ?? options.Width;
        Bind(options.PrettyOptions);
    }

    private void Bind(PrettyOptions options)
    {
        const string Pretty = "PrettyOptions:";
        IConfigurationSection section = _section.GetSection("PrettyOptions");
        foreach (IConfigurationSection child in section.GetChildren())
        {
            ThrowIfIgnored(child);
        }

        options.Read(
            KeyPrefix + Pretty,
            section[nameof(options.ShowTime)],
            section[nameof(options.ShowTraceTag)],
            section[nameof(options.Category)],
            section[nameof(options.FullStackTraces)],
            section[nameof(options.InlineValues)],
            section[nameof(options.MaxMessageRows)]);
        options.Show = ReadList(Pretty + nameof(options.Show)) ?? options.Show;
        options.Hide = ReadList(Pretty + nameof(options.Hide)) ?? options.Hide;
        options.Libraries = ReadList(Pretty + nameof(options.Libraries)) ?? options.Libraries;
        options.Colors = section[nameof(options.Colors)] ?? options.Colors;
    }

    // Other formatters' keys may stand in FormatterOptions, but every key in PrettyOptions is meant for LogWrap.
    private static void ThrowIfIgnored(IConfigurationSection option)
    {
        string key = $"{KeyPrefix}PrettyOptions:{option.Key}";
        string[] lists = [nameof(PrettyOptions.Show), nameof(PrettyOptions.Hide), nameof(PrettyOptions.Libraries)];
        string[] names = [.. typeof(PrettyOptions).GetProperties().Select(property => property.Name)];
        if (!names.Contains(option.Key, StringComparer.OrdinalIgnoreCase))
        {
            throw new InvalidOperationException($"{key} is not one of the options {string.Join(", ", names)}.");
        }

        if (option.GetChildren().Any() && !lists.Contains(option.Key, StringComparer.OrdinalIgnoreCase))
        {
            throw new InvalidOperationException($"{key} must be a single value, and not an object or an array.");
        }
    }

    private bool? ReadBool(string key) => OptionText.ToBoolean(KeyPrefix + key, _section[key]);

    /// <summary>Reads an array, or a comma-separated string, which suits an environment variable better.</summary>
    private List<string>? ReadList(string key)
    {
        IConfigurationSection list = _section.GetSection(key);
        string text = list.Value is { Length: > 0 }
            ? list.Value
            : string.Join(',', list.GetChildren().Select(item => item.Value));
        return list.Exists()
            ? [.. text.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)]
            : null;
    }

    private T? ReadEnum<T>(string key)
        where T : struct, Enum => OptionText.ToEnum<T>(KeyPrefix + key, _section[key]);
}
