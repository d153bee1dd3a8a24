using LogWrap.Unicode;

namespace LogWrap.TableGenerator;

/// <summary>Reduces a code point's Unicode properties to its width, line-break traits and role in a cluster.</summary>
internal sealed class CharacterClassifier(CharacterDatabase database)
{
    private readonly string?[] _category = database.Values("extracted/DerivedGeneralCategory.txt");
    private readonly string?[] _eastAsianWidth = database.Values("extracted/DerivedEastAsianWidth.txt");
    private readonly string?[] _lineBreak = database.Values("LineBreak.txt");
    private readonly string?[] _graphemeBreak = database.Values("auxiliary/GraphemeBreakProperty.txt");
    private readonly string?[] _conjunctBreak = database.Values("DerivedCoreProperties.txt", "InCB");
    private readonly string?[] _ignorable =
        database.Values("DerivedCoreProperties.txt", "Default_Ignorable_Code_Point");
    private readonly string?[] _emoji = database.Values("emoji/emoji-data.txt", "Emoji");

    public CharTraits Classify(int codePoint) => new(Width(codePoint), Breaks(codePoint), Role(codePoint));

    private bool IsWide(int codePoint) => _eastAsianWidth[codePoint] is "W" or "Wide" or "F";

    private byte Width(int codePoint)
    {
        // Hangul vowels (JV) and final consonants (JT) are drawn inside the leading consonant's two cells. Format
        // characters (Cf) are invisible, except for the Prepend signs, which are drawn and so take a cell.
        bool takesNoCell = _ignorable[codePoint] is not null
            || _category[codePoint] is "Mn" or "Me" or "Cc" or "Zl" or "Zp"
            || (_category[codePoint] is "Cf" && _graphemeBreak[codePoint] is not "Prepend")
            || _lineBreak[codePoint] is "JV" or "JT";
        return (byte)(takesNoCell ? 0 : IsWide(codePoint) ? 2 : 1);
    }

    private BreakTraits Breaks(int codePoint)
    {
        string? lineBreak = _lineBreak[codePoint];
        if (_category[codePoint] is "Zs" && lineBreak is not "GL")
        {
            return BreakTraits.Space;
        }

        BreakTraits traits = lineBreak switch
        {
            "ZW" => BreakTraits.AlwaysAfter | BreakTraits.NotBefore,
            "GL" or "WJ" or "ZWJ" => BreakTraits.NotBefore | BreakTraits.NotAfter,
            "QU" when _category[codePoint] is "Pi" => BreakTraits.NotAfter,
            "QU" when _category[codePoint] is "Pf" => BreakTraits.NotBefore,
            "QU" => BreakTraits.NotBefore | BreakTraits.NotAfter,
            "OP" or "BB" or "PR" => BreakTraits.NotAfter,
            "CL" or "CP" or "EX" or "IS" or "SY" or "NS" or "CJ" or "IN" or "BA" or "HY" or "HH" or "PO" or "CM" =>
                BreakTraits.NotBefore,
            _ => BreakTraits.None,
        };

        // Line_Break classes the stand-alone Hangul letters as ideographs, but Korean text breaks at spaces.
        bool isHangulLetter = codePoint is (>= 0x3130 and <= 0x318F) or (>= 0xFFA0 and <= 0xFFDC);
        bool isEastAsianPunctuation = (IsWide(codePoint) || _eastAsianWidth[codePoint] is "H")
            && lineBreak is "OP" or "CL" or "EX" or "NS";
        bool isIdeographic = lineBreak is "ID" or "CJ" or "EB" && !isHangulLetter;
        return isIdeographic || isEastAsianPunctuation ? traits | BreakTraits.Ideographic : traits;
    }

    private ClusterRole Role(int codePoint) => (_conjunctBreak[codePoint], _graphemeBreak[codePoint]) switch
    {
        ("Linker", _) => ClusterRole.Linker,
        ("Consonant", _) => ClusterRole.Consonant,
        ("Extend", _) => ClusterRole.ConjunctMark,
        (_, "Extend" or "SpacingMark") => ClusterRole.Mark,
        (_, "Prepend" or "Regional_Indicator" or "L" or "V" or "T") => ClusterRole.SequencePart,
        _ => _emoji[codePoint] is null ? ClusterRole.None : ClusterRole.Emoji,
    };
}
