namespace LogWrap.Unicode;

/// <summary>What wrapping needs to know of a code point. The table generator compiles this file too.</summary>
internal readonly record struct CharTraits(byte Width, BreakTraits Breaks, ClusterRole Role);

/// <summary>The Line_Break classes, reduced to where a line may end.</summary>
[Flags]
internal enum BreakTraits : byte
{
    None = 0,
    Space = 1,

    /// <summary>A line may break on either side, unless one of the two characters forbids it.</summary>
    Ideographic = 2,
    NotBefore = 4,
    NotAfter = 8,
    AlwaysAfter = 16,
}

/// <summary>A code point's part in a grapheme cluster. The order matters: later roles join more readily.</summary>
internal enum ClusterRole : byte
{
    None,
    Emoji,
    Consonant,

    /// <summary>
    /// Half a flag, a Hangul jamo or a prepended sign. From here on, a code point may join a neighbour.
    /// </summary>
    SequencePart,

    /// <summary>From here on, a code point always joins the one before it.</summary>
    Mark,

    /// <summary>A mark that may stand inside an Indic conjunct.</summary>
    ConjunctMark,

    /// <summary>A virama, which joins two consonants.</summary>
    Linker,
}
