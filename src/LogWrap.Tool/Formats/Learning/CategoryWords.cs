using System.Buffers;

namespace LogWrap.Tool.Formats;

/// <summary>Tests whether a word of a header could be a logger's name.</summary>
internal static class CategoryWords
{
    private static readonly SearchValues<byte> NameBytes =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._+-`$"u8);

    /// <summary>Whether a word is a name. An exception's type is not, because it starts a message.</summary>
    public static bool IsName(ReadOnlySpan<byte> word) =>
        word.TrimStart((byte)'.') is [byte first, ..] && char.IsAsciiLetter((char)first)
        && !word.ContainsAnyExcept(NameBytes) && !word.EndsWith("Exception"u8);

    public static bool IsDotted(ReadOnlySpan<byte> word) =>
        IsName(word) && word[^1] != '.' && word.Contains((byte)'.') && word.ContainsAnyInRange((byte)'a', (byte)'z');

    /// <summary>Whether a dotted name ends as a type's does, which the name of a file or a host does not.</summary>
    public static bool IsTypeName(ReadOnlySpan<byte> word) =>
        IsDotted(word) && char.IsAsciiLetterUpper((char)word[word.LastIndexOf((byte)'.') + 1]);
}
