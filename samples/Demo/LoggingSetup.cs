using System.Globalization;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Serilog;

namespace Demo;

internal static class LoggingSetup
{
    private const int PaneHeight = 8;

    public static void Apply(HostApplicationBuilder builder, Layout layout, Arguments arguments)
    {
        (int? width, bool pane, bool fold, bool pretty) = (arguments.Width, arguments.Pane, arguments.Fold, arguments.Pretty);

        void Configure(WrappedConsoleFormatterOptions options)
        {
            options.Pretty = pretty;
            options.Width = width;
            options.Compact = options.ShortenCategory = layout == Layout.Compact;
            options.AllowMessageColors = true;
            options.BatchWrites = true;
            options.FoldExceptions = options.ExpandValues = fold;
        }

        CultureInfo culture = CultureInfo.InvariantCulture;
        switch (layout)
        {
            case Layout.Stock:
                builder.Logging.AddSimpleConsole();
                break;
            case Layout.Serilog when pane:
                builder.Services.AddSerilog(logger => logger.WriteTo.PinnedLogPane(PaneHeight, width: width, formatProvider: culture, allowMessageColors: true, foldExceptions: fold, expandValues: fold, pretty: pretty));
                break;
            case Layout.Serilog:
                builder.Services.AddSerilog(logger => logger.WriteTo.WrappedConsole(width, formatProvider: culture, allowMessageColors: true, foldExceptions: fold, expandValues: fold, pretty: pretty));
                break;
            case Layout when pane:
                builder.Logging.AddPinnedLogPane(PaneHeight, configure: Configure);
                break;
            default:
                builder.Logging.AddWrappedConsole(Configure);
                break;
        }
    }
}
