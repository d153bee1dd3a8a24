namespace LogWrap.Reading;

/// <summary>The method and parameters of a stack frame, such as <c>Shop.Orders.Save(Int32 id)</c>.</summary>
internal readonly ref struct FrameSignature
{
    private const string MonoWrapper = "(wrapper ";

    /// <summary>The namespace, type and method, as the compiler names them.</summary>
    public ReadOnlySpan<char> Method { get; init; }

    /// <summary>The text between the parentheses.</summary>
    public ReadOnlySpan<char> Parameters { get; init; }

    /// <summary>The modifiers and return type, or <c>new</c>, that only Ben.Demystifier puts before a method.</summary>
    public ReadOnlySpan<char> Prefix { get; init; }

    public bool IsDemystified => !Prefix.IsEmpty;

    /// <summary>Whether the name has no prefix (from Ben.Demystifier) and no spaces (from F#).</summary>
    public bool IsPlain => !IsDemystified && Brackets.IndexOutside(Method, ' ') < 0;

    /// <summary>Whether the method has a type and each parameter is <c>Type name</c>, unlike a call in code.</summary>
    public bool HasRuntimeFormat => Method.Contains('.') && (Parameters.IsEmpty
        || (char.IsUpper(Parameters[0]) && Parameters.Count(' ') == 2 * Parameters.Count(", ") + 1));

    // Java and Node.js put the location between the parentheses, as in "at shop.Orders.save(Orders.java:52)".
    private bool IsJavaOrNode =>
        Parameters.ContainsAny(':', '/', '\\') || Parameters is "<anonymous>" or "Native Method" or "Unknown Source";

    /// <summary>Parses the text after a frame's "at". <paramref name="rest"/> is what follows the parameters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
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

        // Android reports a .NET exception in Java's format. Unlike a Java package, a namespace starts with a capital.
        bool isAndroid = signature.Parameters is "Unknown Source:0" && char.IsUpper(text[0]);
        signature = isAndroid ? signature with { Parameters = [] } : signature;
        return !signature.Method.IsEmpty && IsReturnType(signature.Prefix) && !signature.IsJavaOrNode;
    }

    /// <summary>
    /// Returns the index of the parenthesis that opens the parameters, or -1. The method's name starts after the last
    /// space before the first dot, because any spaces after that dot are part of an F# name.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int ParametersStart(ReadOnlySpan<char> text, out int nameStart)
    {
        nameStart = 0;
        bool hasDot = false;
        int depth = 0;
        for (int index = 0; index < text.Length; index = hasDot ? Brackets.Next(text, index + 1) : index + 1)
        {
            char c = text[index];

            // Mono puts a space before the parameters. Any other " (" belongs to a tuple or to an F# name.
            bool mayOpen = c == '(' && depth == 0 && index > 0;
            if (mayOpen && (text[index - 1] != ' ' || (hasDot && EndsLikeMonoFrame(text[index..]))))
            {
                return index;
            }

            depth = Math.Max(0, depth + Brackets.DepthChange(c));
            hasDot |= c == '.' && depth == 0;
            nameStart = c == ' ' && depth == 0 && !hasDot ? index + 1 : nameStart;
        }

        return -1;
    }

    private static bool EndsLikeMonoFrame(ReadOnlySpan<char> text) =>
        text[(text.IndexOf(')') + 1)..] is [] or [' '] or [' ', '[' or '<', '0', ..] or [' ', 'i', 'n', ' ', ..];

    private static bool IsReturnType(ReadOnlySpan<char> prefix)
    {
        for (int space = Brackets.IndexOutside(prefix, ' '); space >= 0; space = Brackets.IndexOutside(prefix, ' '))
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
