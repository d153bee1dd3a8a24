using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>A stack frame as the runtime writes it: <c>   at Type.Method(Int32 id) in PATH:line N</c>.</summary>
internal static class FrameText
{
    private const string At = "at ";
    private const string BeforePath = ") in ";

    /// <summary>Where the method's name starts, if the line is a frame; else -1.</summary>
    public static int MethodStart(ReadOnlySpan<char> line)
    {
        int indentation = line is [' ' or '\t', ..] ? line.IndexOfAnyExcept(' ', '\t') : 0;
        return indentation >= 0 && line[indentation..].StartsWith(At) ? indentation + At.Length : -1;
    }

    /// <summary>Where the path starts, in text that ends with a frame's path; else -1.</summary>
    public static int PathStart(ReadOnlySpan<char> text)
    {
        int found = text.LastIndexOf(BeforePath);
        return found >= 0 && LineEnds.IndexIn(text[found..]) < 0 ? found + BeforePath.Length : -1;
    }
}
