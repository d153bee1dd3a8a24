using System.Globalization;
using System.Text;

namespace LogWrap.Templates;

/// <summary>Parses Serilog-style templates: <c>{Name}</c>, <c>{Name,alignment:format}</c> and doubled braces.</summary>
internal static class TemplateParser
{
    private const int MaxAlignment = 1000;

    /// <exception cref="FormatException">The template is malformed. The message has the 1-based position.</exception>
    public static TemplateToken[] Parse(string template)
    {
        List<TemplateToken> tokens = [];
        var literal = new StringBuilder();
        for (int index = 0; index < template.Length; index++)
        {
            char c = template[index];
            if (c is not ('{' or '}'))
            {
                literal.Append(c);
            }
            else if (index + 1 < template.Length && template[index + 1] == c)
            {
                literal.Append(template[index++]);
            }
            else
            {
                int close = FindClose(template, index);
                AddLiteral(tokens, literal);
                tokens.Add(ParseHole(template[(index + 1)..close], index));
                index = close;
            }
        }

        AddLiteral(tokens, literal);
        return [.. tokens];
    }

    private static int FindClose(string template, int open)
    {
        if (template[open] == '}')
        {
            throw Malformed("a '}' that closes nothing", open);
        }

        int close = template.IndexOfAny(['{', '}'], open + 1);
        return close >= 0 && template[close] == '}' ? close : throw Malformed("a '{' that is not closed", open);
    }

    private static void AddLiteral(List<TemplateToken> tokens, StringBuilder literal)
    {
        string[] lines = literal.Replace("\r\n", "\n").ToString().Split('\n', '\r');
        literal.Clear();
        for (int i = 0; i < lines.Length; i++)
        {
            if (i > 0)
            {
                tokens.Add(new TemplateToken(TokenKind.NewLine, nameof(TokenKind.NewLine)));
            }

            if (lines[i].Length > 0)
            {
                tokens.Add(new TemplateToken(TokenKind.Literal, lines[i]));
            }
        }
    }

    private static TemplateToken ParseHole(string hole, int index)
    {
        string[] headAndFormat = hole.Split(':', 2);
        string[] nameAndAlignment = headAndFormat[0].Split(',', 2);
        string name = nameAndAlignment[0] is ['@' or '$', .. string rest] ? rest : nameAndAlignment[0];
        if (name.Length == 0 || !name.All(c => char.IsLetterOrDigit(c) || c is '_' or '.'))
        {
            throw Malformed($"'{{{hole}}}', whose name is not valid,", index);
        }

        int alignment = 0;
        if (nameAndAlignment is [_, string cells] && !TryParseAlignment(cells, out alignment))
        {
            throw Malformed($"'{{{hole}}}', whose alignment is no number from -1000 to 1000,", index);
        }

        string? format = headAndFormat is [_, { Length: > 0 } given] ? given : null;
        var token = new TemplateToken(KindOf(name), name, alignment, format);
        return format is null || IsValidFormat(token.Kind, format)
            ? token
            : throw Malformed($"'{{{hole}}}', whose format is not valid,", index);
    }

    private static bool TryParseAlignment(string text, out int alignment) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out alignment)
        && alignment is >= -MaxAlignment and <= MaxAlignment;

    private static TokenKind KindOf(string name) => name switch
    {
        "Timestamp" => TokenKind.Timestamp,
        "Level" => TokenKind.Level,
        "Category" => TokenKind.Category,
        "EventId" => TokenKind.EventId,
        "TraceId" => TokenKind.TraceId,
        "SpanId" => TokenKind.SpanId,
        "Scopes" => TokenKind.Scopes,
        "Message" => TokenKind.Message,
        "NewLine" => TokenKind.NewLine,
        "Exception" => TokenKind.Exception,
        _ => TokenKind.Value,
    };

    // The "l" and "j" formats of Message have no effect. They are accepted because Serilog templates usually have them.
    private static bool IsValidFormat(TokenKind kind, string format) => kind switch
    {
        TokenKind.Timestamp => CanFormat(DateTimeOffset.UnixEpoch, format),
        TokenKind.EventId => CanFormat(0, format),
        TokenKind.Level => format is "u" or "w" or "u3" or "w3" or "u4" or "w4",
        TokenKind.Category => format is "short",
        TokenKind.Message => format is "l" or "j" or "lj" or "jl",
        _ => kind is TokenKind.Value,
    };

    private static bool CanFormat(ISpanFormattable sample, string format)
    {
        try
        {
            // The buffer also rejects a format such as "D999999999", which is valid but longer than any row.
            return sample.TryFormat(stackalloc char[MaxAlignment], out _, format, CultureInfo.InvariantCulture);
        }
        catch (FormatException)
        {
            return false;
        }
    }

    private static FormatException Malformed(string problem, int index) => new($"{problem} at position {index + 1}");
}
