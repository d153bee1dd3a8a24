using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>
/// A stack frame, known by its shape: <c>   WORD Type.Method(parameters) WORD PATH:WORD N</c>. The words differ with
/// the runtime's language, and Mono, Ben.Demystifier and crash reports each add a little.
/// </summary>
internal readonly ref struct FrameLine(ReadOnlySpan<char> line, FrameRanges parts)
{
    private const string At = "at ";
    private const string In = " in ";
    private const int MaxWordLength = 8;

    // Far more than the longest generic names take, and a bound on the work for each frame.
    private const int MaxLineLength = 8 * 1024;

    private readonly ReadOnlySpan<char> _line = line;

    public FrameRanges Parts { get; } = parts;

    public ReadOnlySpan<char> Indentation => Parts.Indentation.In(_line);

    public FrameSignature Signature => new()
    {
        Prefix = Parts.Prefix.In(_line),
        Method = Parts.Method.In(_line),
        Parameters = Parts.Parameters.In(_line),
    };

    /// <summary>What stands between the parameters and the location, such as Demystifier's lambda.</summary>
    public ReadOnlySpan<char> Suffix => Parts.Suffix.In(_line);

    /// <summary>Empty if there are no symbols.</summary>
    public ReadOnlySpan<char> Path => Parts.Path.In(_line);

    public ReadOnlySpan<char> LineNumber => Parts.LineNumber.In(_line);

    /// <summary>Demystifier's count of a recursion, such as <c> x 3</c>, or nothing.</summary>
    public ReadOnlySpan<char> Repeats => Parts.Repeats.In(_line);

    /// <param name="line">The line.</param>
    /// <param name="frame">What was read.</param>
    /// <param name="isCertain">
    /// Whether nothing else reads like it. A line of code may, in a dialect and with no location.
    /// </param>
    public static bool TryParse(ReadOnlySpan<char> line, out FrameLine frame, out bool isCertain)
    {
        frame = default;
        isCertain = false;
        ReadOnlySpan<char> text = line.TrimStart(" \t");
        ReadOnlySpan<char> word = text[..Math.Max(0, text.IndexOf(' '))];
        if (text.Length == line.Length || line.Length > MaxLineLength || !IsWord(word)
            || !FrameSignature.TryRead(text[(word.Length + 1)..], out FrameSignature signature, out var rest))
        {
            return false;
        }

        // An aggregate's arrows, or the space that Mono ends with.
        rest = rest.TrimEnd(" <-");
        if (rest.Contains(StackTraceMarkers.Inner, StringComparison.Ordinal))
        {
            return false;
        }

        int times = rest.LastIndexOf(" x ");
        ReadOnlySpan<char> repeats = times >= 0 && Digits.IsNumber(rest[(times + " x ".Length)..]) ? rest[times..] : [];
        rest = rest[..^repeats.Length];
        int suffix = ReadLocation(rest, out ReadOnlySpan<char> path, out ReadOnlySpan<char> number);

        // Mono names an assembly or nothing in angle brackets, at line 0.
        bool hasPath = path is [not '<', ..];
        frame = new FrameLine(line, new FrameRanges(
            Indentation: FrameRange.Of(line, line[..^text.Length]),
            Prefix: FrameRange.Of(line, signature.Prefix),
            Method: FrameRange.Of(line, signature.Method),
            Parameters: FrameRange.Of(line, signature.Parameters),
            Suffix: FrameRange.Of(line, rest[..suffix]),
            Path: FrameRange.Of(line, hasPath ? path : []),
            LineNumber: FrameRange.Of(line, hasPath ? number : []),
            Repeats: FrameRange.Of(line, repeats)));
        isCertain = !path.IsEmpty || (word is "at" && signature.IsPlain);

        // With neither the usual word nor a location, it has to be exactly what the runtime writes.
        return IsSuffix(frame.Suffix) && (word is "at"
            || (signature.IsPlain && (hasPath || (frame.Indentation is "   " && signature.HasRuntimesForm))));
    }

    /// <summary>Where the method's name starts, if the line starts with <c>at</c>; else -1.</summary>
    public static int MethodStart(ReadOnlySpan<char> line)
    {
        int indentation = line is [' ' or '\t', ..] ? line.IndexOfAnyExcept(' ', '\t') : 0;
        return indentation >= 0 && line[indentation..].StartsWith(At) ? indentation + At.Length : -1;
    }

    /// <summary>Where the path starts, in text that ends with the path of a frame, folded or not; else -1.</summary>
    public static int PathStart(ReadOnlySpan<char> text)
    {
        int line = text.LastIndexOfAny('\r', '\n') + 1;
        if (MethodStart(text[line..]) is not (>= 0 and int start))
        {
            return -1;
        }

        int method = line + start;
        if (text[method..].IndexOf(")" + In) is >= 0 and int close)
        {
            return method + close + 1 + In.Length;
        }

        // Folded, it has no parameters. An F# name may have spaces, as a path may, so only a root is a sure sign.
        method += text[method..].StartsWith("new ") ? "new ".Length : 0;
        ReadOnlySpan<char> rest = text[method..];
        int root = rest.IndexOf(" /") is >= 0 and int slash ? slash : rest.IndexOf(@":\") - " C".Length;
        int space = root > 0 ? root : rest.IndexOf(' ');
        return space < 0 ? -1 : method + space + 1;
    }

    // Not in capitals, as SQL's are.
    private static bool IsWord(ReadOnlySpan<char> word)
    {
        word = word is [.., ':'] ? word[..^1] : word;
        foreach (char c in word)
        {
            if (!char.IsLetter(c) || char.IsAsciiLetterUpper(c))
            {
                return false;
            }
        }

        return word.Length is > 0 and <= MaxWordLength;
    }

    // An iterator's or a lambda's name, or the offset of Native AOT or Mono.
    private static bool IsSuffix(ReadOnlySpan<char> text) =>
        text is [] or ['+', .., ')' or '}' or ']'] or [' ', '[' or '<', '0', 'x', .., ']' or '>']
            || (text.StartsWith(" + 0x") && text.LastIndexOf(' ') == " +".Length);

    /// <returns>Where the location starts, with its word; the text's length if there is none.</returns>
    private static int ReadLocation(ReadOnlySpan<char> text, out ReadOnlySpan<char> path, out ReadOnlySpan<char> number)
    {
        path = [];
        int colon = text.LastIndexOf(':');
        ReadOnlySpan<char> position = text[(colon + 1)..].TrimEnd('.');
        number = position[(position.LastIndexOf(' ') + 1)..];
        ReadOnlySpan<char> word = position[..^number.Length].Trim(' ');
        if (colon < 0 || !Digits.IsNumber(number) || word.Contains(' '))
        {
            return text.Length;
        }

        // Only English frames have a suffix.
        int start = text is [' ', char first, ..] && char.IsLetter(first) ? 0 : text[..colon].IndexOf(In);
        ReadOnlySpan<char> located = start < 0 ? [] : text[(start + 1)..colon];
        int space = located.IndexOf(' ');
        path = space > 0 && IsWord(located[..space]) ? located[(space + 1)..] : [];
        return path.IsEmpty ? text.Length : start;
    }
}
