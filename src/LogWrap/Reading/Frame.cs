using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>A stack frame as the runtime writes it: <c>   at Type.Method(Int32 id) in PATH:line N</c>.</summary>
internal readonly ref struct Frame
{
    private const string At = "at ";
    private const string In = " in ";
    private const string Line = ":line ";

    // What ends each of an AggregateException's inner exceptions.
    private const string EndOfInner = "<---";

    public ReadOnlySpan<char> Indentation { get; private init; }

    /// <summary>The namespace, type and method, as the compiler names them.</summary>
    public ReadOnlySpan<char> Method { get; private init; }

    /// <summary>What stands between the parentheses.</summary>
    public ReadOnlySpan<char> Parameters { get; private init; }

    /// <summary>Empty if there are no symbols.</summary>
    public ReadOnlySpan<char> Path { get; private init; }

    public ReadOnlySpan<char> LineNumber { get; private init; }

    public static bool TryParse(ReadOnlySpan<char> line, out Frame frame)
    {
        frame = default;
        int start = MethodStart(line);
        int open = line.IndexOf('(');
        int close = line.IndexOf(')');
        if (start <= At.Length || open <= start || close < open || line[start..open].Contains(' '))
        {
            return false;
        }

        ReadOnlySpan<char> rest = WithoutDecorations(line[(close + 1)..]);
        int number = rest.LastIndexOf(Line) + Line.Length;
        bool hasLocation = rest.StartsWith(In) && number > In.Length + Line.Length && Digits.IsNumber(rest[number..]);
        frame = new Frame
        {
            Indentation = line[..(start - At.Length)],
            Method = line[start..open],
            Parameters = line[(open + 1)..close],
            Path = hasLocation ? rest[In.Length..(number - Line.Length)] : [],
            LineNumber = hasLocation ? rest[number..] : [],
        };
        return hasLocation || rest.IsEmpty;
    }

    /// <summary>Where the method's name starts, if the line starts as a frame does; else -1.</summary>
    public static int MethodStart(ReadOnlySpan<char> line)
    {
        int indentation = line is [' ' or '\t', ..] ? line.IndexOfAnyExcept(' ', '\t') : 0;
        return indentation >= 0 && line[indentation..].StartsWith(At) ? indentation + At.Length : -1;
    }

    /// <summary>Where the path starts, in text that ends with the path of a frame, folded or not; else -1.</summary>
    public static int PathStart(ReadOnlySpan<char> text)
    {
        int line = text.LastIndexOfAny('\r', '\n') + 1;
        int close = text[line..].IndexOf(") ");
        if (close < 0 || MethodStart(text[line..]) < 0)
        {
            return -1;
        }

        int after = line + close + 1;
        return after + (text[after..].StartsWith(In) ? In.Length : 1);
    }

    /// <summary>
    /// Drops an iterator's <c>+MoveNext()</c>, Native AOT's <c> + 0x1F</c> and an aggregate's arrows.
    /// </summary>
    private static ReadOnlySpan<char> WithoutDecorations(ReadOnlySpan<char> rest)
    {
        while (rest.EndsWith(EndOfInner))
        {
            rest = rest[..^EndOfInner.Length];
        }

        if (rest is ['+', ..] && rest.IndexOf(')') is > 0 and int close && !rest[..close].Contains(' '))
        {
            rest = rest[(close + 1)..];
        }

        return rest.StartsWith(" + 0x") && rest.LastIndexOf(' ') == " +".Length ? [] : rest;
    }
}
