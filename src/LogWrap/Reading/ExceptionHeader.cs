namespace LogWrap.Reading;

/// <summary>The line that starts an exception's text: its type, perhaps behind an arrow, and its message.</summary>
/// <param name="Start">Where the type's namespace starts.</param>
/// <param name="NameStart">Where its own name starts.</param>
/// <param name="End">Where that ends.</param>
internal readonly record struct ExceptionHeader(int Start, int NameStart, int End)
{
    private const string Arrow = " ---> ";
    private const string Numbered = "(Inner Exception #";

    public bool IsInner => Start > 0;

    public static bool TryParse(ReadOnlySpan<char> line, out ExceptionHeader header)
    {
        int start = line.StartsWith(Arrow) ? Arrow.Length : 0;
        if (start > 0 && line[start..].StartsWith(Numbered) && line.IndexOf(") ") is > 0 and int close)
        {
            start = close + 2;
        }

        int end = start;
        while (end < line.Length && (char.IsLetterOrDigit(line[end]) || line[end] is '.' or '_' or '+'))
        {
            end++;
        }

        header = new ExceptionHeader(start, start + line[start..end].LastIndexOf('.') + 1, end);

        // Without an arrow, only its name tells a type from the first word of a message.
        bool isType = header.NameStart < end && (header.IsInner || line[..end].EndsWith("Exception"));
        return isType && line[end..] is [] or [':' or '`', ..] or [' ', '(', ..];
    }
}
