using LogWrap.Ansi;
using LogWrap.Terminals;

namespace LogWrap.Records;

/// <summary>Reads colours such as <c>category=bright-black; error=bold white on red</c>.</summary>
internal static class PaletteParser
{
    private const string Variable = "LOGWRAP_COLORS";
    private const string Example = "category=bright-black; number=208; url=#0057b7; error=bold white on red";

    /// <summary>Returns a palette with the listed styles replaced.</summary>
    /// <exception cref="FormatException">The text is not valid. The message is meant to follow a key.</exception>
    public static Palette Apply(string? colors, Palette palette)
    {
        const StringSplitOptions Options = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        foreach (string entry in colors?.Split(';', Options) ?? [])
        {
            string[] parts = entry.Split('=', 2, StringSplitOptions.TrimEntries);
            (StyleRole first, int count) = RolesNamed(parts[0]) ?? throw Invalid($"'{parts[0]}' is not a role");
            Style style = StyleParser.Parse(parts is [_, string text] ? text : "")
                ?? throw Invalid($"'{entry}' has no valid style");
            palette = palette.With(first, style, count);
        }

        return palette;

        FormatException Invalid(string problem) => new($"must be like '{Example}', but was '{colors}': {problem}.");
    }

    /// <summary>Applies <c>LOGWRAP_COLORS</c>. A typo in a shell should not stop the program.</summary>
    public static Palette ApplyVariable(Palette palette)
    {
        try
        {
            return Apply(Environment.GetEnvironmentVariable(Variable), palette);
        }
        catch (FormatException error)
        {
            VariableWarnings.WarnOnce(Variable, error.Message);
            return palette;
        }
    }

    // A role's name is its member's name, with dashes between the words.
    private static (StyleRole First, int Count)? RolesNamed(string name) => name.ToLowerInvariant() switch
    {
        "tag" => (StyleRole.Tag1, Palette.VariantCount),
        "source" => (StyleRole.Source1, Palette.VariantCount),
        "message" => (StyleRole.TraceMessage, StyleRole.CriticalMessage - StyleRole.TraceMessage + 1),
        "string" => (StyleRole.String, 2),
        string other when other is [>= 'a' and <= 'z', ..] && !other.Contains(',', StringComparison.Ordinal)
            && Enum.TryParse(other.Replace("-", "", StringComparison.Ordinal), ignoreCase: true, out StyleRole role)
            && role != StyleRole.None => (role, 1),
        _ => null,
    };
}
