using System.Globalization;
using System.Text;

namespace Demo;

internal enum Layout
{
    Microsoft,
    Compact,
    Serilog,
    Stock,
}

internal sealed record Arguments(int? Width = null, string? File = null, Encoding? Encoding = null, Layout? Layout = null, bool Pane = false, bool Fold = false, bool Pretty = false, bool Crash = false, bool Help = false)
{
    public const string Usage = """
        Shows LogWrap on sample logs, or on your own.

          --pretty         the Pretty layout, folded, expanded and highlighted
          --width N        wrap to at most N columns
          --layout NAME    only microsoft, compact, serilog or stock (SimpleConsole)
          --file PATH      log each line of a file; - is standard input
          --encoding NAME  that file's encoding, if it is not UTF-8 and has no mark
          --fold           fold stack traces and expand values
          --pane           show the logs in a pane pinned to the bottom rows
          --crash          end with an unhandled exception, to show its report
        """;

    /// <exception cref="UsageException">An argument is wrong.</exception>
    public static Arguments Parse(IEnumerable<string> args)
    {
        var parsed = new Arguments();
        var rest = new Queue<string>(args);
        while (rest.TryDequeue(out string? name))
        {
            string Value() => rest.TryDequeue(out string? value) && value.Length > 0 ? value : throw new UsageException($"{name} needs a value.");
            parsed = name switch
            {
                "--width" => parsed with { Width = ParseWidth(Value()) },
                "--layout" => parsed with { Layout = ParseLayout(Value()) },
                "--file" => parsed with { File = Value() },
                "--encoding" => parsed with { Encoding = ParseEncoding(Value()) },
                "--pretty" => parsed with { Pretty = true },
                "--crash" => parsed with { Crash = true },
                "--fold" => parsed with { Fold = true },
                "--pane" => parsed with { Pane = true },
                "--help" or "-h" => parsed with { Help = true },
                _ => throw new UsageException($"Unknown argument '{name}'. Try --help."),
            };
        }

        return parsed switch
        {
            { Layout: Demo.Layout.Stock, Pane: true } => throw new UsageException("The stock layout has no pane."),
            { Layout: Demo.Layout.Stock, Pretty: true } => throw new UsageException("The stock layout cannot be Pretty."),
            _ => parsed,
        };
    }

    private static int ParseWidth(string text) =>
        int.TryParse(text, CultureInfo.InvariantCulture, out int width) && width > 0
            ? width
            : throw new UsageException($"--width must be a whole number of 1 or more, but was '{text}'.");

    private static Layout ParseLayout(string text) =>
        text.All(char.IsLetter) && Enum.TryParse(text, ignoreCase: true, out Layout layout)
            ? layout
            : throw new UsageException($"--layout must be microsoft, compact, serilog or stock, but was '{text}'.");

    private static Encoding ParseEncoding(string name)
    {
        try
        {
            return CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            throw new UsageException($"--encoding '{name}' is not known. Try windows-1252 or utf-16.");
        }
    }
}

internal sealed class UsageException(string message) : Exception(message);
