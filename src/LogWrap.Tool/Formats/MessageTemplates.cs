using System.Text;
using Serilog.Parsing;

namespace LogWrap.Tool.Formats;

/// <summary>A message template's text, or a hole in it with its name in UTF-8.</summary>
internal readonly record struct MessagePart(string Text, PropertyToken? Hole = null, byte[]? Name = null);

/// <summary>Parses message templates, of which a log repeats a few.</summary>
internal sealed class MessageTemplates
{
    private const int MostCharactersKept = 1024 * 1024;

    private readonly MessageTemplateParser _parser = new();
    private readonly Dictionary<string, MessagePart[]> _parsed = [];
    private int _charactersKept;

    public MessagePart[] Parse(string template)
    {
        // Parts take many times the memory of their text, and so long a template is a message that was logged as one.
        if (template.Length > MostCharactersKept)
        {
            return [new MessagePart(template)];
        }

        if (!_parsed.TryGetValue(template, out MessagePart[]? parts))
        {
            _charactersKept += template.Length;
            if (_charactersKept > MostCharactersKept)
            {
                _parsed.Clear();
                _charactersKept = template.Length;
            }

            _parsed[template] = parts = [.. _parser.Parse(template).Tokens.Select(ToPart)];
        }

        return parts;
    }

    public static bool Names(MessagePart[] parts, string name) => parts.Any(part => part.Hole?.PropertyName == name);

    private static MessagePart ToPart(MessageTemplateToken token) => token is PropertyToken hole
        ? new MessagePart(hole.ToString(), hole, Encoding.UTF8.GetBytes(hole.PropertyName))
        : new MessagePart(((TextToken)token).Text);
}
