using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Tests;

/// <summary>The tool recognises exceptions and categories by the same rules as folding and highlighting do.</summary>
public class NameTests
{
    [Theory]
    [InlineData("Failed\nMyException: boom", "Failed", "MyException: boom")]
    [InlineData("Failed MyException: boom\n   at Shop.Run()", "Failed", "MyException: boom\n   at Shop.Run()")]
    [InlineData("Caught IOException: retrying System.IO.IOException: full\n   at Shop.Run()", "Caught IOException: retrying", "System.IO.IOException: full\n   at Shop.Run()")]
    [InlineData("Unhandled Exception: boom\n   at Shop.Run()", "Unhandled Exception: boom\n   at Shop.Run()", "")]
    [InlineData("Started\nShop.ExceptionHandler: ready", "Started\nShop.ExceptionHandler: ready", "")]
    [InlineData("Here\n   at void Guard.ThrowException<T>()\n   at Shop.Run()", "Here\n   at void Guard.ThrowException<T>()\n   at Shop.Run()", "")]
    public void An_exception_starts_with_a_type_whose_name_ends_in_Exception(string text, string message, string exception)
    {
        Entry entry = Assert.Single(Shown.EntriesOf("[ERR] " + text));
        Assert.Equal((message, exception), (entry.Message.ToString(), entry.Exception.ToString()));
    }

    [Theory]
    [InlineData("Shop.Größe: ready", "Shop.Größe", "ready")]
    [InlineData("Shop.Cart+Line: ready", "Shop.Cart+Line", "ready")]
    [InlineData("Shop.ExceptionHandler: ready", "Shop.ExceptionHandler", "ready")]
    [InlineData("ASP.NET: ready", "", "ASP.NET: ready")]
    [InlineData("Program.cs: changed", "", "Program.cs: changed")]
    [InlineData("Shop.CartException: boom", "", "Shop.CartException: boom")]
    public void A_category_is_a_dotted_name_that_is_no_exception(string text, string category, string message)
    {
        Entry entry = Assert.Single(Shown.EntriesOf("[INF] " + text));
        Assert.Equal((category, message), (entry.Category.ToString(), entry.Message.ToString()));
    }
}
