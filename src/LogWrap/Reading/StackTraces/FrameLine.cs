using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>
/// A parsed stack frame, such as <c>   at Shop.Orders.Save(Int32 id) in /src/Orders.cs:line 52</c>. A frame is
/// recognised by its structure, because the runtime translates the words "at", "in" and "line". Mono, Ben.Demystifier
/// and the runtime's crash reports each vary the format a little.
/// </summary>
internal readonly ref struct FrameLine(ReadOnlySpan<char> line, FrameRanges ranges)
{
    private const string At = "at ";
    private const string In = " in ";
    private const int MaxWordLength = 8;

    /// <summary>The text between a frame's signature and its location in Unity, which indents no frame.</summary>
    public const string UnityLocation = " (at ";

    // This is far more than the longest generic names need, and limits the work that is done for each frame.
    public const int MaxLineLength = 8 * 1024;

    private readonly ReadOnlySpan<char> _line = line;

    public FrameRanges Ranges { get; } = ranges;

    public ReadOnlySpan<char> Indentation => Ranges.Indentation.In(_line);

    public FrameSignature Signature => new()
    {
        Prefix = Ranges.Prefix.In(_line),
        Method = Ranges.Method.In(_line),
        Parameters = Ranges.Parameters.In(_line),
    };

    /// <summary>The text between the parameters and the location, such as Demystifier's <c>+() => { }</c>.</summary>
    public ReadOnlySpan<char> Suffix => Ranges.Suffix.In(_line);

    /// <summary>The source file's path, which is empty if the assembly has no debug symbols.</summary>
    public ReadOnlySpan<char> Path => Ranges.Path.In(_line);

    public ReadOnlySpan<char> LineNumber => Ranges.LineNumber.In(_line);

    /// <summary>Ben.Demystifier's count of recursive calls, such as <c> x 3</c>, or an empty span.</summary>
    public ReadOnlySpan<char> Repeats => Ranges.Repeats.In(_line);

    /// <summary>
    /// Parses a line as a stack frame. <paramref name="isCertain"/> is false if the line could also be source code,
    /// which is possible when it has no location and is not in the runtime's usual English format.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryParse(ReadOnlySpan<char> line, out FrameLine frame, out bool isCertain)
    {
        frame = default;
        isCertain = false;
        ReadOnlySpan<char> text = line.TrimStart(" \t");
        if (line.Length <= MaxLineLength && TryParseUnity(line, text, out frame))
        {
            return isCertain = true;
        }

        ReadOnlySpan<char> word = text[..Math.Max(0, text.IndexOf(' '))];
        if (text.Length == line.Length || line.Length > MaxLineLength || !IsConnectingWord(word)
            || !FrameSignature.TryRead(text[(word.Length + 1)..], out FrameSignature signature, out var rest))
        {
            return false;
        }

        // Drop the "<---" markers that end an aggregate's inner exceptions, and Mono's trailing space.
        rest = rest.TrimEnd(" <-");
        if (rest.Contains(StackTraceMarkers.Inner, StringComparison.Ordinal))
        {
            return false;
        }

        int times = rest.LastIndexOf(" x ");
        bool hasRepeats = times >= 0 && AsciiDigits.IsNumber(rest[(times + " x ".Length)..]);
        ReadOnlySpan<char> repeats = hasRepeats ? rest[times..] : [];
        rest = rest[..^repeats.Length];
        int suffix = ReadLocation(rest, out ReadOnlySpan<char> path, out ReadOnlySpan<char> number);

        // When Mono has no path, it writes an assembly id or a placeholder in angle brackets: "in <4e2615b1...>:0".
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

        // A line with neither "at" nor a location must match the runtime's format exactly.
        return IsSuffix(frame.Suffix) && (word is "at"
            || (signature.IsPlain && (hasPath || (frame.Indentation is "   " && signature.HasRuntimeFormat))));
    }

    /// <summary>Returns where the method's name starts, or -1 if the line does not start with <c>at</c>.</summary>
    public static int MethodStart(ReadOnlySpan<char> line)
    {
        int indentation = line is [' ' or '\t', ..] ? line.IndexOfAnyExcept(' ', '\t') : 0;
        return indentation >= 0 && line[indentation..].StartsWith(At) ? indentation + At.Length : -1;
    }

    /// <summary>Given text that ends with a folded or unfolded frame's path, returns the path's start, or -1.</summary>
    public static int PathStart(ReadOnlySpan<char> text)
    {
        int line = text.LastIndexOfAny('\r', '\n') + 1;
        int start = MethodStart(text[line..]);
        if (start < 0)
        {
            return -1;
        }

        int method = line + start;
        int close = text[method..].IndexOf(")" + In);
        if (close >= 0)
        {
            return method + close + 1 + In.Length;
        }

        // A folded frame has no parameters: "at Orders.Save /src/Orders.cs". Both F# names and paths may contain
        // spaces, so only a root ("/" or "C:\") marks the path's start for certain.
        method += text[method..].StartsWith("new ") ? "new ".Length : 0;
        ReadOnlySpan<char> rest = text[method..];
        int slash = rest.IndexOf(" /");
        int root = slash >= 0 ? slash : rest.IndexOf(@":\") - " C".Length;
        int space = root > 0 ? root : rest.IndexOf(' ');
        return space < 0 ? -1 : method + space + 1;
    }

    // Unity writes no "at" before a frame: "Shop.Cart.Save (System.String name) (at Assets/Cart.cs:12)".
    private static bool TryParseUnity(ReadOnlySpan<char> line, ReadOnlySpan<char> text, out FrameLine frame)
    {
        frame = default;
        int at = text is [.., char last, ')'] && char.IsAsciiHexDigit(last) ? text.IndexOf(UnityLocation) : -1;
        ReadOnlySpan<char> location = at > 0 ? text[(at + UnityLocation.Length)..^1] : [];
        int colon = location.LastIndexOf(':');
        if (colon <= 0 || !IsUnityLocation(location[..colon], location[(colon + 1)..])
            || !FrameSignature.TryRead(text[..at], out FrameSignature signature, out ReadOnlySpan<char> rest)
            || !rest.IsEmpty || !signature.IsPlain || !signature.Method.Contains('.'))
        {
            return false;
        }

        bool hasPath = location is [not '<', ..];
        frame = new FrameLine(line, new FrameRanges
        {
            Indentation = FrameRange.Of(line, line[..^text.Length]),
            Method = FrameRange.Of(line, signature.Method),
            Parameters = FrameRange.Of(line, signature.Parameters),
            Path = FrameRange.Of(line, hasPath ? location[..colon] : []),
            LineNumber = FrameRange.Of(line, hasPath ? location[(colon + 1)..] : []),
        });
        return true;
    }

    // Without debug symbols, an assembly's id stands for the file, and an offset like IL_001F may stand for the line.
    private static bool IsUnityLocation(ReadOnlySpan<char> file, ReadOnlySpan<char> position) =>
        file is ['<', .., '>']
            ? AsciiDigits.IsNumber(position) || position.StartsWith("IL_")
            : AsciiDigits.IsNumber(position) && file.EndsWith(".cs");

    // Whether a word could be "at" or "in" in some language. Capitals are rejected, to rule out SQL keywords.
    private static bool IsConnectingWord(ReadOnlySpan<char> word)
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

    // A suffix names an iterator or a lambda ("+MoveNext()"), or is an offset: " + 0x1f" in AOT, " [0x0001f]" in Mono.
    private static bool IsSuffix(ReadOnlySpan<char> text) =>
        text is [] or ['+', .., ')' or '}' or ']'] or [' ', '[' or '<', '0', 'x', .., ']' or '>']
            || (text.StartsWith(" + 0x") && text.LastIndexOf(' ') == " +".Length);

    /// <summary>Returns where <c> in PATH:line N</c> starts, or the text's length if there is no location.</summary>
    private static int ReadLocation(ReadOnlySpan<char> text, out ReadOnlySpan<char> path, out ReadOnlySpan<char> number)
    {
        path = [];
        int colon = text.LastIndexOf(':');
        ReadOnlySpan<char> position = text[(colon + 1)..].TrimEnd('.');
        number = position[(position.LastIndexOf(' ') + 1)..];
        ReadOnlySpan<char> word = position[..^number.Length].Trim(' ');
        if (colon < 0 || !AsciiDigits.IsNumber(number) || word.Contains(' '))
        {
            return text.Length;
        }

        // Only English frames have a suffix, so a location that does not come first must start with " in ".
        int start = text is [' ', char first, ..] && char.IsLetter(first) ? 0 : text[..colon].IndexOf(In);
        ReadOnlySpan<char> located = start < 0 ? [] : text[(start + 1)..colon];
        int space = located.IndexOf(' ');
        path = space > 0 && IsConnectingWord(located[..space]) ? located[(space + 1)..] : [];
        return path.IsEmpty ? text.Length : start;
    }
}
