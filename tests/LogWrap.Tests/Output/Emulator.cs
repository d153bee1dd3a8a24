using System.Globalization;
using System.Text.RegularExpressions;

namespace LogWrap.Tests.Output;

/// <summary>A terminal that knows what frames use, and fails on anything else. Each char takes one cell.</summary>
internal sealed partial class Emulator(int columns, int rows)
{
    private readonly List<List<(char Char, string Style)>> _lines = [.. Enumerable.Range(0, rows).Select(_ => new List<(char, string)>())];
    private (int Row, int Column) _cursor;
    private (int Row, int Column) _saved;
    private string _style = "";

    public bool Wraps { get; private set; } = true;

    public bool IsCursorHidden { get; private set; }

    /// <summary>The row of the screen and the column.</summary>
    public (int Row, int Column) Cursor => _cursor;

    /// <summary>The history and the screen. A change of style shows as its codes in braces.</summary>
    public string[] Rows => [.. _lines.Select(Show)];

    private int Top => _lines.Count - rows;

    private List<(char Char, string Style)> Line => _lines[Top + _cursor.Row];

    public void Write(string text)
    {
        foreach (Match token in Token().Matches(text))
        {
            if (token.Groups["command"].Success)
            {
                Obey(token.Groups["command"].Value, token.Groups["argument"].Value);
            }
            else
            {
                Put(token.Value);
            }
        }
    }

    private static string Show(List<(char Char, string Style)> line) =>
        string.Concat(line.Select((cell, i) => (cell.Style == (i > 0 ? line[i - 1].Style : "") ? "" : $"{{{cell.Style}}}") + cell.Char)).TrimEnd();

    private void Obey(string command, string argument)
    {
        int count = int.TryParse(argument, CultureInfo.InvariantCulture, out int number) ? number : 1;
        (int row, int column) = (_cursor.Row, Math.Min(_cursor.Column, columns - 1));
        Action action = (command, argument) switch
        {
            ("A", _) => () => _cursor = (Math.Max(0, row - count), column),
            ("B", _) => () => _cursor = (Math.Min(rows - 1, row + count), column),
            ("C", _) => () => _cursor = (row, Math.Min(columns - 1, column + count)),
            ("D", _) => () => _cursor = (row, Math.Max(0, column - count)),
            ("K", "") => () => Erase(below: false),
            ("K", "2") => () => Line.Clear(),
            ("h" or "l", "?25") => () => IsCursorHidden = command == "l",
            ("J", "") => () => Erase(below: true),
            ("m", _) => () => _style = argument is "0" or "" ? "" : $"{_style};{argument}".TrimStart(';'),
            ("h" or "l", "?7") => () => Wraps = command == "h",
            _ => throw new InvalidOperationException($"Unknown sequence {argument}{command}."),
        };
        action();
    }

    private void Erase(bool below)
    {
        int kept = Math.Min(_cursor.Column, Line.Count);
        Line.RemoveRange(kept, Line.Count - kept);
        _lines.Skip(below ? Top + _cursor.Row + 1 : int.MaxValue).ToList().ForEach(line => line.Clear());
    }

    private void Put(string token)
    {
        Action action = token switch
        {
            "\e7" => () => _saved = _cursor,
            "\e8" => () => _cursor = _saved,
            "\r" => () => _cursor.Column = 0,
            "\n" => NextLine,
            "\t" => () => _cursor.Column = Math.Min(columns - 1, _cursor.Column / 8 * 8 + 8),
            [>= ' ' and char printable] => () => Print(printable),
            _ => throw new InvalidOperationException($"Unknown control {TextAssert.Show(token)}."),
        };
        action();
    }

    private void Print(char printable)
    {
        if (_cursor.Column == columns && Wraps)
        {
            NextLine();
        }

        int column = Math.Min(_cursor.Column, columns - 1);
        Line.AddRange(Enumerable.Repeat((' ', ""), Math.Max(0, column + 1 - Line.Count)));
        Line[column] = (printable, _style);
        _cursor.Column = column + 1;
    }

    private void NextLine()
    {
        if (_cursor.Row == rows - 1)
        {
            _lines.Add([]);
        }

        _cursor = (Math.Min(_cursor.Row + 1, rows - 1), 0);
    }

    [GeneratedRegex(@"\e\[(?<argument>[0-9;?]*)(?<command>[A-Za-z])|\e[78]|.", RegexOptions.Singleline)]
    private static partial Regex Token();
}
