using System.Text;
using LogWrap.Tool.Json;
using Serilog.Parsing;

namespace LogWrap.Tool.Formats;

/// <summary>Part of a message template: literal text, or a placeholder such as {Id} with its UTF-8 name.</summary>
internal readonly record struct MessagePart(string Text, PropertyToken? Placeholder = null, byte[]? Name = null);

internal sealed record ParsedTemplate(string Text, MessagePart[] Parts)
{
    public HashSet<string?> Placeholders => field ??= [.. Parts.Select(part => part.Placeholder?.PropertyName)];
}

/// <summary>Parses message templates and caches the results, because a log repeats the same few templates.</summary>
internal sealed class MessageTemplateCache
{
    // Parsed parts take many times the memory of their text. A huge template is really a preformatted message.
    private const int MaxParsedLength = 1024 * 1024;
    private const int MaxCachedLength = 4096;

    private readonly MessageTemplateParser _parser = new();

    // Indexed by the hash of the raw JSON, so a hit needs no decoding. A collision replaces the older template.
    private readonly (byte[] Json, ParsedTemplate Template)[] _cache = new (byte[], ParsedTemplate)[4096];

    /// <summary>Returns null if the value is not a string.</summary>
    public ParsedTemplate? Parse(JsonSlice template)
    {
        if (!template.IsString || template.Raw.Length > MaxCachedLength)
        {
            return template.IsString ? ParseUncached(template.ToString()) : null;
        }

        var hash = new HashCode();
        hash.AddBytes(template.Raw);
        ref (byte[] Json, ParsedTemplate Template) slot = ref _cache[(uint)hash.ToHashCode() % _cache.Length];
        if (!template.Raw.SequenceEqual(slot.Json))
        {
            slot = (template.Raw.ToArray(), ParseUncached(template.ToString()));
        }

        return slot.Template;
    }

    private ParsedTemplate ParseUncached(string text) =>
        new(text, text.Length > MaxParsedLength ? [new(text)] : [.. _parser.Parse(text).Tokens.Select(ToPart)]);

    private static MessagePart ToPart(MessageTemplateToken token) => token is PropertyToken property
        ? new MessagePart(property.ToString(), property, Encoding.UTF8.GetBytes(property.PropertyName))
        : new MessagePart(((TextToken)token).Text);
}
