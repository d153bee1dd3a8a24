using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>The line that starts an exception's text: its type, perhaps behind an arrow, and its message.</summary>
/// <param name="Start">Where the type's namespace starts.</param>
/// <param name="End">Where its own name ends.</param>
internal readonly record struct ExceptionHeader(int Start, int End)
{
    private const string Arrow = "---> ";
    private const string Numbered = "(Inner Exception #";

    /// <summary>What .NET and .NET Framework print before an exception that nothing has caught.</summary>
    public static readonly string[] UnhandledPrefixes = ["Unhandled exception.", "Unhandled Exception:"];

    public bool IsInner { get; private init; }

    /// <summary>Whether it is one of an aggregate's list, each of which ends with <c>&lt;---</c>.</summary>
    public bool IsNumbered { get; private init; }

    public static bool TryParse(ReadOnlySpan<char> line, out ExceptionHeader header)
    {
        // .NET Framework puts no space before the arrow of a numbered one.
        int indent = line is [' ', ..] ? 1 : 0;
        bool isInner = line[indent..].StartsWith(Arrow);
        int start = isInner ? indent + Arrow.Length : UnhandledPrefixLength(line);
        int numberEnd = isInner && line[start..].StartsWith(Numbered) ? Digits.Skip(line, start + Numbered.Length) : 0;
        bool isNumbered = numberEnd > 0 && line[numberEnd..].StartsWith(") ");
        start = isNumbered ? numberEnd + ") ".Length : start;

        int end = start;
        while (end < line.Length && (char.IsLetterOrDigit(line[end]) || line[end] is '.' or '_' or '+'))
        {
            end++;
        }

        header = new ExceptionHeader(start, end) { IsInner = isInner, IsNumbered = isNumbered };

        // Without an arrow, only its name tells a type from the first word of a message.
        bool isType = line[start..end] is [.., not ('.' or '+')] && (start > 0 || line[..end].EndsWith("Exception"));
        return isType && line[end..] is [] or [':' or '`' or '<', ..] or [' ', '(', ..];
    }

    private static int UnhandledPrefixLength(ReadOnlySpan<char> line)
    {
        foreach (string prefix in UnhandledPrefixes)
        {
            if (line.StartsWith(prefix) && line[prefix.Length..] is [' ', ..])
            {
                return prefix.Length + 1;
            }
        }

        return 0;
    }
}
