namespace LogWrap.Reading;

/// <summary>A frame's method and parameters.</summary>
internal readonly ref struct FrameSignature
{
    private const string MonoWrapper = "(wrapper ";

    /// <summary>The namespace, type and method, as the compiler names them.</summary>
    public ReadOnlySpan<char> Method { get; init; }

    /// <summary>What stands between the parentheses.</summary>
    public ReadOnlySpan<char> Parameters { get; init; }

    /// <summary>Ben.Demystifier's return type and modifiers, or its <c>new</c>; empty in other dialects.</summary>
    public ReadOnlySpan<char> Prefix { get; init; }

    public bool IsDemystified => !Prefix.IsEmpty;

    /// <summary>Whether it has none of the spaces that F# and Demystifier put before the parameters.</summary>
    public bool IsPlain => !IsDemystified && Brackets.IndexOutside(Method, ' ') < 0;

    /// <summary>Whether it has a type, and each parameter has one and a name, as no call in code has.</summary>
    public bool HasRuntimesForm => Method.Contains('.') && (Parameters.IsEmpty
        || (char.IsUpper(Parameters[0]) && Parameters.Count(' ') == 2 * Parameters.Count(", ") + 1));

    // Java and Node put the location between the parentheses.
    private bool IsForeign =>
        Parameters.ContainsAny(':', '/', '\\') || Parameters is "<anonymous>" or "Native Method" or "Unknown Source";

    /// <param name="text">What follows the frame's first word.</param>
    /// <param name="signature">What was read.</param>
    /// <param name="rest">What follows the parameters.</param>
    public static bool TryRead(ReadOnlySpan<char> text, out FrameSignature signature, out ReadOnlySpan<char> rest)
    {
        text = text.StartsWith(MonoWrapper) ? text[(text.IndexOf(')') + 1)..].TrimStart(' ') : text;
        signature = default;
        rest = [];
        int open = ParametersStart(text, out int nameStart);
        int length = open < 0 ? -1 : Brackets.IndexOutside(text[(open + 1)..], ')');
        if (length < 0 || text[0] is not ('<' or '(' or '_') && !char.IsLetter(text[0]))
        {
            return false;
        }

        signature = new FrameSignature
        {
            Prefix = text[..nameStart].TrimEnd(' '),
            Method = text[nameStart..open].TrimEnd(' '),
            Parameters = text.Slice(open + 1, length),
        };
        rest = text[(open + length + 2)..];
        return !signature.Method.IsEmpty && IsReturnType(signature.Prefix) && !signature.IsForeign;
    }

    /// <param name="text">The signature, and what follows it.</param>
    /// <param name="nameStart">
    /// After the last space before the first dot. Spaces after that dot are a part of an F# name.
    /// </param>
    private static int ParametersStart(ReadOnlySpan<char> text, out int nameStart)
    {
        nameStart = 0;
        bool hasDot = false;
        int depth = 0;
        for (int index = 0; index < text.Length; index = hasDot ? Brackets.Next(text, index + 1) : index + 1)
        {
            char c = text[index];

            // Mono puts a space before them. Other parentheses after a space are a tuple's, or in an F# name.
            bool mayOpen = c == '(' && depth == 0 && index > 0;
            if (mayOpen && (text[index - 1] != ' ' || (hasDot && EndsAsMono(text[index..]))))
            {
                return index;
            }

            depth = Math.Max(0, depth + Brackets.Step(c));
            hasDot |= c == '.' && depth == 0;
            nameStart = c == ' ' && depth == 0 && !hasDot ? index + 1 : nameStart;
        }

        return -1;
    }

    private static bool EndsAsMono(ReadOnlySpan<char> text) =>
        text[(text.IndexOf(')') + 1)..] is [] or [' '] or [' ', '[' or '<', '0', ..] or [' ', 'i', 'n', ' ', ..];

    private static bool IsReturnType(ReadOnlySpan<char> prefix)
    {
        while (Brackets.IndexOutside(prefix, ' ') is >= 0 and int space)
        {
            if (prefix[..space] is not ("async" or "static" or "ref" or "readonly"))
            {
                return false;
            }

            prefix = prefix[(space + 1)..];
        }

        return true;
    }
}
