using LogWrap.Extensions.Logging.Formatting;
using Microsoft.Extensions.Logging.Configuration;
using Microsoft.Extensions.Logging.Console;
using Microsoft.Extensions.Options;

namespace LogWrap.Extensions.Logging.Configuration;

/// <summary>Selects the wrapped formatter, unless configuration names a formatter other than "simple".</summary>
internal sealed class FormatterSelection(ILoggerProviderConfiguration<ConsoleLoggerProvider> provider)
    : IConfigureOptions<ConsoleLoggerOptions>
{
    public void Configure(ConsoleLoggerOptions options)
    {
        string? configured = provider.Configuration["FormatterName"];
        if (string.IsNullOrEmpty(configured))
        {
            // The provider honours the older Format key only while no formatter is named.
#pragma warning disable CS0618
            bool isSystemd = options.Format == ConsoleLoggerFormat.Systemd;
#pragma warning restore CS0618
            options.FormatterName = isSystemd ? null : WrappedConsoleFormatter.FormatterName;
        }
        else
        {
            bool isSimple = configured.Equals(ConsoleFormatterNames.Simple, StringComparison.OrdinalIgnoreCase);
            options.FormatterName = isSimple ? WrappedConsoleFormatter.FormatterName : configured;
        }
    }
}
