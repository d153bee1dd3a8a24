using System.Numerics;
using LogWrap.Buffers;

namespace LogWrap.Ansi;

/// <summary>
/// The colours and attributes that are active after a series of SGR (colour and style) escape sequences. Storing their
/// effect, rather than the sequences themselves, limits how much each row has to repeat.
/// </summary>
internal struct TextStyle
{
    // A colour is 0 (the default), its SGR code, or one of these flags combined with a palette index or an RGB value.
    private const int Palette = 1 << 24;
    private const int Rgb = 2 << 24;

    // Some terminals accept only one notation for a colour, so these flags record the notation to reopen it with.
    private const int Colons = 4 << 24;
    private const int ColorSpace = 8 << 24;
    private const int Underline = 4;
    private const int Reverse = 7;

    // Bit n is set while SGR code n is active. Bit 0 stands for any unknown code, which is closed but not reopened.
    private ulong _attributes;
    private int _foreground;
    private int _background;
    private int _underlineColor;

    // The number after "4:", such as 3 for a curly underline, or 0 for a plain "4".
    private int _underlineKind;

    public readonly bool IsDefault => _attributes == 0 && (_foreground | _background | _underlineColor) == 0;

    /// <summary>Whether a space in this style is visible, as a coloured cell.</summary>
    public readonly bool MakesSpacesVisible => _background != 0 || (_attributes & 1UL << Reverse) != 0;

    public static TextStyle Of(ReadOnlySpan<char> sequences)
    {
        TextStyle style = default;
        style.ApplyAll(sequences);
        return style;
    }

    /// <summary>Applies every SGR sequence in the text.</summary>
    public void ApplyAll(ReadOnlySpan<char> text)
    {
        // Everything before the last full reset can be skipped, and themes end all styled text with a full reset.
        const int MinLengthToSearch = 32;
        int lastReset = text.Length > MinLengthToSearch ? text.LastIndexOf(EscapeSequence.Reset) : -1;
        text = text[Math.Max(0, lastReset)..];
        for (int index = text.IndexOf(EscapeSequence.Escape); index >= 0; index = text.IndexOf(EscapeSequence.Escape))
        {
            int length = EscapeSequence.StyleLength(text[index..]);
            if (length > 0)
            {
                Apply(text.Slice(index, length));
            }

            text = text[(index + Math.Max(1, length))..];
        }
    }

    private void Apply(ReadOnlySpan<char> sequence)
    {
        var parameters = new SgrParameters(sequence[2..]);
        while (parameters.HasMore)
        {
            int code = parameters.Next();
            switch (code)
            {
                case 0: this = default; break;
                case (>= 30 and <= 37) or (>= 90 and <= 97): _foreground = code; break;
                case (>= 40 and <= 47) or (>= 100 and <= 107): _background = code; break;
                case 38: _foreground = ReadColor(ref parameters); break;
                case 48: _background = ReadColor(ref parameters); break;
                case 58: _underlineColor = ReadColor(ref parameters); break;
                case 39: _foreground = 0; break;
                case 49: _background = 0; break;
                case 59: _underlineColor = 0; break;
                case Underline: ApplyUnderline(ref parameters); break;
                default: ApplyAttribute(code); break;
            }

            parameters.SkipGroup();
        }
    }

    /// <summary>
    /// Appends the sequences that set this style. Each has one code, as Microsoft's legacy console parser requires.
    /// </summary>
    public readonly void Open(ref CharBuffer output)
    {
        if (IsDefault)
        {
            return;
        }

        for (ulong rest = _attributes & ~1UL; rest != 0; rest &= rest - 1)
        {
            AppendAttribute(BitOperations.TrailingZeroCount(rest), ref output);
        }

        AppendColor(38, _foreground, ref output);
        AppendColor(48, _background, ref output);
        AppendColor(58, _underlineColor, ref output);
    }

    /// <summary>
    /// Appends the sequences that end this style. Microsoft's legacy console parser ignores a full reset, so for that
    /// parser the eight basic colours are first ended with their own codes.
    /// </summary>
    public readonly void Close(bool forLegacyParser, ref CharBuffer output)
    {
        if (IsDefault)
        {
            return;
        }

        if (forLegacyParser)
        {
            output.Append(_foreground is >= 30 and <= 37 ? "\e[39m" : "");
            output.Append(_background is >= 40 and <= 47 ? "\e[49m" : "");
        }

        output.Append(EscapeSequence.Reset);
    }

    private void ApplyUnderline(ref SgrParameters parameters)
    {
        bool hasKind = parameters.InGroup;
        _underlineKind = hasKind ? parameters.Next() : 0;
        ApplyAttribute(hasKind && _underlineKind == 0 ? 24 : Underline);
    }

    private void ApplyAttribute(int code)
    {
        ulong endedBits = code switch
        {
            10 => 0x1FFUL << 11,
            22 => 1UL << 1 | 1UL << 2,
            23 => 1UL << 3 | 1UL << 20,
            24 => 1UL << 4 | 1UL << 21,
            25 => 1UL << 5 | 1UL << 6,
            27 or 28 or 29 => 1UL << (code - 20),
            54 => 1UL << 51 | 1UL << 52,
            55 => 1UL << 53,
            _ => 0,
        };
        int bit = code is <= 21 or (>= 51 and <= 53) ? code : 0;
        _attributes = endedBits != 0 ? _attributes & ~endedBits : _attributes | 1UL << bit;
    }

    private int ReadColor(ref SgrParameters parameters)
    {
        int notation = parameters.InGroup ? Colons : 0;
        switch (parameters.Next())
        {
            case 5:
                return Palette | notation | parameters.NextByte();
            case 2:
                int rgb = parameters.NextByte() << 16 | parameters.NextByte() << 8 | parameters.NextByte();

                // In the colon notation, a fourth value means that the first value was a colour space.
                bool hasColorSpace = notation == Colons && parameters.InGroup;
                rgb = hasColorSpace ? ColorSpace | (rgb & 0xFFFF) << 8 | parameters.NextByte() : rgb;
                return Rgb | notation | rgb;
            default:
                _attributes |= 1;
                return 0;
        }
    }

    private readonly void AppendAttribute(int code, ref CharBuffer output)
    {
        output.Append("\e[");
        output.AppendNumber(code);
        if (code == Underline && _underlineKind > 0)
        {
            output.Append(':');
            output.AppendNumber(_underlineKind);
        }

        output.Append('m');
    }

    private static void AppendColor(int extendedCode, int color, ref CharBuffer output)
    {
        if (color == 0)
        {
            return;
        }

        output.Append("\e[");
        output.AppendNumber(color < Palette ? color : extendedCode);
        if (color >= Palette)
        {
            bool isRgb = (color & Rgb) != 0;
            char separator = (color & Colons) != 0 ? ':' : ';';
            output.Append([separator, isRgb ? '2' : '5']);
            output.Append((color & ColorSpace) != 0 ? ":" : "");
            for (int shift = isRgb ? 16 : 0; shift >= 0; shift -= 8)
            {
                output.Append(separator);
                output.AppendNumber(color >> shift & 0xFF);
            }
        }

        output.Append('m');
    }
}
