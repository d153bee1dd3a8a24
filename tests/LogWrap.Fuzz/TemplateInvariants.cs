using Microsoft.Extensions.Logging;

namespace LogWrap.Fuzz;

internal static class TemplateInvariants
{
    /// <summary>Any template is either refused with a position, or gives a record.</summary>
    public static void IsRefusedOrRenders(string template, int width)
    {
        var pane = new LogPane();
        ILoggerFactory loggers;
        try
        {
            loggers = LoggerFactory.Create(logging => logging.AddLogPane(pane, options => options.Template = template));
        }
        catch (InvalidOperationException error)
        {
            Assert.Contains(" at position ", error.Message, StringComparison.Ordinal);
            return;
        }

        using (loggers)
        {
            loggers.CreateLogger("Shop.倉庫").LogError(new TimeoutException(), "{A} and more", 1.5);
            Assert.InRange(pane.Height(width), 1, int.MaxValue);
        }
    }
}
