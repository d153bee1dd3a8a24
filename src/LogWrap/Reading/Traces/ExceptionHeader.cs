namespace LogWrap.Reading;

/// <summary>The line that starts an exception's text: its type, perhaps behind an arrow, and its message.</summary>
/// <param name="Start">Where the type's namespace starts.</param>
/// <param name="End">Where its own name ends.</param>
internal readonly record struct ExceptionHeader(int Start, int End)
{
    private const string Arrow = "---> ";
    private const string Numbered = "(Inner Exception #";

    private static readonly string[] CrashLeads = ["Unhandled exception. ", "Unhandled Exception: "];

    public bool IsInner { get; private init; }

    /// <summary>Whether it is one of an aggregate's list, each of which ends with <c>&lt;---</c>.</summary>
    public bool IsNumbered { get; private init; }

    public static bool TryParse(ReadOnlySpan<char> line, out ExceptionHeader header)
    {
        // .NET Framework puts no space before the arrow of a numbered one.
        int indent = line is [' ', ..] ? 1 : 0;
        bool isInner = line[indent..].StartsWith(Arrow);
        int start = isInner ? indent + Arrow.Length : CrashLeadLength(line);
        int number = isInner && line[start..].StartsWith(Numbered) ? line.IndexOf(") ") : -1;
        start = number > 0 ? number + 2 : start;

        int end = start;
        while (end < line.Length && (char.IsLetterOrDigit(line[end]) || line[end] is '.' or '_' or '+'))
        {
            end++;
        }

        header = new ExceptionHeader(start, end) { IsInner = isInner, IsNumbered = number > 0 };

        // Without an arrow, only its name tells a type from the first word of a message.
        bool isType = line[start..end] is [.., not ('.' or '+')] && (start > 0 || line[..end].EndsWith("Exception"));
        return isType && line[end..] is [] or [':' or '`' or '<', ..] or [' ', '(', ..];
    }

    private static int CrashLeadLength(ReadOnlySpan<char> line)
    {
        foreach (string lead in CrashLeads)
        {
            if (line.StartsWith(lead))
            {
                return lead.Length;
            }
        }

        return 0;
    }
}
