using System.Text;
using LogWrap.Tool.Json;
using Serilog.Parsing;

namespace LogWrap.Tool.Formats;

/// <summary>A message template's text, or a hole in it with its name in UTF-8.</summary>
internal readonly record struct MessagePart(string Text, PropertyToken? Hole = null, byte[]? Name = null);

/// <summary>Parses message templates, of which a log repeats a few.</summary>
internal sealed class MessageTemplateCache
{
    // Parts take many times the memory of their text, and a longer template is a message that was logged as one.
    private const int MaxParsedLength = 1024 * 1024;
    private const int MaxCachedLength = 4096;

    private readonly MessageTemplateParser _parser = new();

    // By the hash of the JSON, which spares decoding it. A template takes the place of another with its slot.
    private readonly (byte[] Json, MessagePart[] Parts)[] _kept = new (byte[], MessagePart[])[4096];

    /// <summary>Gives no parts for what is not a string.</summary>
    public MessagePart[] Parse(JsonSlice template)
    {
        if (!template.IsString || template.Raw.Length > MaxCachedLength)
        {
            return template.IsString ? ParseAnew(template.ToString()) : [];
        }

        var hash = new HashCode();
        hash.AddBytes(template.Raw);
        ref (byte[] Json, MessagePart[] Parts) slot = ref _kept[(uint)hash.ToHashCode() % _kept.Length];
        if (!template.Raw.SequenceEqual(slot.Json))
        {
            slot = (template.Raw.ToArray(), ParseAnew(template.ToString()));
        }

        return slot.Parts;
    }

    public static bool Names(MessagePart[] parts, string name) => parts.Any(part => part.Hole?.PropertyName == name);

    private MessagePart[] ParseAnew(string template) =>
        template.Length > MaxParsedLength ? [new(template)] : [.. _parser.Parse(template).Tokens.Select(ToPart)];

    private static MessagePart ToPart(MessageTemplateToken token) => token is PropertyToken hole
        ? new MessagePart(hole.ToString(), hole, Encoding.UTF8.GetBytes(hole.PropertyName))
        : new MessagePart(((TextToken)token).Text);
}
