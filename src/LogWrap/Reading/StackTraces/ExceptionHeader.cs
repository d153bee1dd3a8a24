using LogWrap.Unicode;

namespace LogWrap.Reading;

/// <summary>
/// An exception's first line, such as <c>System.FormatException: Bad input</c>. An inner exception's header starts with
/// an arrow. <see cref="Start"/> and <see cref="End"/> delimit the type's full name in the line.
/// </summary>
internal readonly record struct ExceptionHeader(int Start, int End)
{
    private const string Arrow = "---> ";
    private const string NumberTag = "(Inner Exception #";

    /// <summary>The text that .NET and .NET Framework print before an unhandled exception.</summary>
    public static readonly string[] UnhandledPrefixes = ["Unhandled exception.", "Unhandled Exception:"];

    public bool IsInner { get; private init; }

    /// <summary>Whether the header has an aggregate's <c>(Inner Exception #0)</c> label.</summary>
    /// <remarks>The text of such an exception ends with <c>&lt;---</c>.</remarks>
    public bool IsNumbered { get; private init; }

    /// <summary>Quickly checks whether text might contain an outer exception's header.</summary>
    public static bool MayBeIn(ReadOnlySpan<char> text) => text.Contains("Exception", StringComparison.Ordinal);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool TryParse(ReadOnlySpan<char> line, out ExceptionHeader header)
    {
        // .NET Framework puts no space before the arrow of a numbered inner exception.
        int indent = line is [' ', ..] ? 1 : 0;
        bool isInner = line[indent..].StartsWith(Arrow);
        int start = isInner ? indent + Arrow.Length : UnhandledPrefixLength(line);
        int numberEnd = isInner && line[start..].StartsWith(NumberTag)
            ? AsciiDigits.Skip(line, start + NumberTag.Length)
            : 0;
        bool isNumbered = numberEnd > 0 && line[numberEnd..].StartsWith(") ");
        start = isNumbered ? numberEnd + ") ".Length : start;

        bool isIntroduced = start > 0;
        int labelLength = isIntroduced ? 0 : LabelLength(line);
        start += labelLength;
        int end = start;
        while (end < line.Length && (char.IsLetterOrDigit(line[end]) || line[end] is '.' or '_' or '+'))
        {
            end++;
        }

        header = new ExceptionHeader(start, end) { IsInner = isInner, IsNumbered = isNumbered };

        // With no arrow or prefix, only the ending "Exception" distinguishes a type from a message's first word.
        // Messages often start with a label, so a type after one must have a namespace as well.
        ReadOnlySpan<char> type = line[start..end];
        bool isType = isIntroduced
            ? type is [.., not ('.' or '+')]
            : type.EndsWith("Exception") && (labelLength == 0 || type.Contains('.'));
        return isType && line[end..] is [] or [':' or '`' or '<', ..] or [' ', '(', ..];
    }

    // Some layouts print a word in brackets before the exception, such as the program's version.
    private static int LabelLength(ReadOnlySpan<char> line)
    {
        int space = line is ['[', ..] ? line.IndexOf(' ') : -1;
        return space > 0 && line[space - 1] == ']' ? space + 1 : 0;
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
