using System.Text.RegularExpressions;
using CsCheck;
using LogWrap.Tool.Printing;

namespace LogWrap.Tool.Tests;

/// <summary>Messages that look like parts of a header, in every text format that the tool reads.</summary>
public partial class GeneratedMessageTests
{
    // Each is an error's header, up to the start of its message.
    private static readonly string[] Headers =
    [
        "[ERR] Failed: ",
        "[12:00:01 ERR] ",
        "[12:00:01 ERR] [req-1] ",
        "[2026-12-21 12:00:01] [ERR] ",
        "2026-12-21 12:00:01.000 +00:00 [ERR] ",
        "2026-12-21T12:00:01Z ERROR ",
        "12:00:01 [Error] (Shop.Cart) ",
        "2026-12-21 12:00:01.1234|ERROR|Shop.Cart|",
        "2026-12-21 12:00:01.1234|0|ERROR|Shop.Cart|",
        "2026-12-21 12:00:01,123 [4] ERROR Shop.Cart - ",
        "2026-12-21 12:00:01,123 [4] ERROR Shop.Cart [(null)] - ",
        "fail: Shop.Cart[0]\n      ",
        "12:00:01 fail: Shop.Cart[0] ",
        "<3>Shop.Cart[0] ",
        "[Error] Cart: ",
        "[Error  :  Cart] ",
        "2026-03-04T09:10:12.274Z\t0b1c2d3e-1111-4222-8333-444455556666\tfail\t",
        "03-04 09:10:12.691  4100  4117 E DOTNET  : ",
        "03-04 09:10:12.691 E/DOTNET  ( 4100): ",
        "[Shop] [2026-03-04 09:10:12.716 +00:00  7] [Error] Shop.Cart ",
        "2026-03-04 09:10:12 +00 - [Error-Shop.Cart-SaveFailed]: ",
        "[ 1200,12,09:10:12.368,ERR] Cart                           ",
        "[ERROR][5/6/26 6:00:00 PM][Thread 0012][Cart] ",
        "26-3-4 09:10:12.5|Error|Cart|",
        "2026-03-04 09:10:12 shop[812] ERROR: ",
        "ERROR 2026-03-04 09:10:12,123 [14   ] Shop.Cart                 - ",
        "[2026-03-04 09:10:12Z ERR  Cart] ",
    ];

    private static readonly Gen<string> Word = Gen.OneOfConst(
        "10.20.30.40", "10.0.0.7:5432", "::1", "api.eu.example.com", "https://example.com/a.b?c=d", "ann@example.com",
        "/var/data/customers.2026.backup.csv", @"C:\Data\Shop.Orders.bak", "appsettings.Production.json",
        "v1.2.3", "10.0.1-preview.7", "48151.", "12:00:02", "2026-12-21",
        "Error", "error:", "INFO", "Warning", "[Debug]", "info:", "fail",
        "-", "--", "—", ":", "|", "=>", "[7]", "(null)",
        "Cart", "Cart.", "save.", "order", "Größe", "Shop.Cart", "Shop.Cart:", "Shop.Cart[0]",
        """{"level":"info","message":"hello","id":7}""", """{"@t":"2026-12-21T12:00:00Z","@m":"m"}""", "[1,2]");

    private static readonly Gen<string> Message =
        Word.Array[1, 6].Select(words => string.Join(' ', words)).Where(message => !IsAlsoPartOfAHeader().IsMatch(message));

    // What a template puts between the message and the exception, or null for a record with no exception.
    private static readonly Gen<string?> Separator = Gen.OneOfConst<string?>(null, "", " ", "\n");

    [Fact]
    public void Every_character_of_an_errors_message_is_shown_in_order_with_level_error()
    {
        Gen<string> type = Gen.OneOfConst("System.IO.IOException", "Shop.Orders.CartException", "Acme.Data.DbException");
        Gen<string?> prefix = Gen.OneOfConst([null, null, null, .. Samples.Prefixes.Keys]);
        Gen<int> width = Gen.OneOfConst(40, 80, 200);

        Gen.Select(Gen.OneOfConst(Headers), Message, Separator, type, prefix, width).Check(
            input =>
            {
                (string header, string message, string? separator, string exceptionType, string? prefixName, int cells) = input;
                string exception = separator is null ? "" : $"{separator}{exceptionType}: full\n   at Acme.Data.Db.Open()\n   at Shop.Orders.Store.Save()";
                string indent = header.Contains('\n', StringComparison.Ordinal) ? "\n      " : "\n";
                string log = $"[12:00:00 INF] hidden\n{header}{message}{exception.Replace("\n", indent, StringComparison.Ordinal)}";
                ToolOptions options = Shown.From(RecordLevel.Error) with { Width = cells };

                string shown = Shown.Of(prefixName is null ? log : Samples.Behind(prefixName, log), options);

                Assert.Contains("fail", shown, StringComparison.Ordinal);
                Assert.DoesNotContain("hidden", shown, StringComparison.Ordinal);
                Assert.Contains(WithoutSpace(message), WithoutSpace(shown), StringComparison.Ordinal);
            },
            cases: 20_000);
    }

    private static string WithoutSpace(string text) => string.Concat(text.Where(character => !char.IsWhiteSpace(character)));

    // A leading separator or category, or the bar before an exception, gives the very line that another layout writes.
    [GeneratedRegex(@"^[-:|]( |$)|^([\[(]\S+ )*Shop\.Cart(:|$| -| [\[(]\S+ -)|\|$")]
    private static partial Regex IsAlsoPartOfAHeader();
}
