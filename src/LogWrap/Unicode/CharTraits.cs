namespace LogWrap.Unicode;

/// <summary>The properties of a code point that wrapping uses. The table generator compiles this file too.</summary>
internal readonly record struct CharTraits(byte Width, BreakTraits Breaks, ClusterRole Role);

/// <summary>Unicode's Line_Break classes, reduced to whether a line may break before or after a character.</summary>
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

/// <summary>A code point's role in a grapheme cluster. The order matters: later roles join more readily.</summary>
internal enum ClusterRole : byte
{
    None,
    Emoji,
    Consonant,

    /// <summary>
    /// Half of a flag emoji, a Hangul jamo or a prepended sign. This and later roles may join a neighbouring character.
    /// </summary>
    SequencePart,

    /// <summary>A combining mark. This and later roles always join the preceding code point.</summary>
    Mark,

    /// <summary>A mark that may appear inside an Indic conjunct (a group of joined consonants).</summary>
    ConjunctMark,

    /// <summary>A virama, which joins two consonants.</summary>
    Linker,
}
