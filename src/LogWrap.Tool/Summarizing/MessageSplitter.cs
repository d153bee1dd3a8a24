using System.Buffers;
using LogWrap.Buffers;
using LogWrap.Reading;

namespace LogWrap.Tool.Summarizing;

/// <summary>A constant word of a message, or a run of words that are likely to vary from record to record.</summary>
internal readonly record struct MessageSegment(int Start, int End, bool IsVariable);

/// <summary>Guesses which parts of a message were the placeholders of its template.</summary>
internal static class MessageSplitter
{
    private const int MaxEnclosedLength = 2000;
    private const char FirstIdeograph = '\u2E80';

    private static readonly SearchValues<char> VariableCharacters = SearchValues.Create(@"0123456789/\@");

    /// <summary>Replaces the list's contents with the segments of a line.</summary>
    public static void Split(ReadOnlySpan<char> line, List<MessageSegment> segments)
    {
        segments.Clear();
        int messageLength = line.TrimEnd().Length;
        for (int start = SkipSpaces(line, 0); start < line.Length;)
        {
            int nameLength = NameLength(line[start..]);
            int enclosed = EnclosedVariableLength(line[(start + nameLength)..]);

            // Brackets around the whole message are not a value's.
            enclosed = enclosed < messageLength ? enclosed : 0;
            int end = WordEnd(line, start + nameLength, start + nameLength + enclosed);
            bool followsVariable = segments is [.., { IsVariable: true }];
            bool isVariable = enclosed > 0 || IsVariable(line[(start + nameLength)..end], followsVariable);

            // An argument may have any number of words, so neighbouring variable words count as one.
            if (isVariable && followsVariable)
            {
                segments[^1] = segments[^1] with { End = end };
            }
            else if (nameLength > 0)
            {
                segments.Add(new MessageSegment(start, start + nameLength, IsVariable: false));
                segments.Add(new MessageSegment(start + nameLength, end, isVariable));
            }
            else
            {
                segments.Add(new MessageSegment(start, end, isVariable));
            }

            start = SkipSpaces(line, end);
        }
    }

    private static bool IsVariable(ReadOnlySpan<char> word, bool followsVariable)
    {
        if (word.ContainsAny(VariableCharacters))
        {
            return true;
        }

        // A dotted name is a host, a file or a type. An exception's type tells one failure from another, though.
        ReadOnlySpan<char> bare = word.Trim(".,;:()[]");
        bool isDottedName = bare.Contains('.') && !bare.EndsWith("Exception");
        bool isUnitOrDash = followsVariable && (bare is "-" or "" || MeasurementUnits.Is(bare));
        return isDottedName || isUnitOrDash || IsUsualArgument(bare);
    }

    private static bool IsUsualArgument(ReadOnlySpan<char> word) => word
        is "true" or "false" or "True" or "False" or "null"
        or "GET" or "POST" or "PUT" or "PATCH" or "DELETE" or "HEAD" or "OPTIONS"
        or "Mon" or "Tue" or "Wed" or "Thu" or "Fri" or "Sat" or "Sun"
        or "Jan" or "Feb" or "Mar" or "Apr" or "May" or "Jun" or "Jul" or "Aug" or "Sep" or "Oct" or "Nov" or "Dec";

    /// <summary>Returns the length of the <c>name=</c> or <c>name:</c> that starts a word, or 0.</summary>
    private static int NameLength(ReadOnlySpan<char> text)
    {
        int length = 0;
        while (length < text.Length && (char.IsAsciiLetter(text[length]) || text[length] == '_'))
        {
            length++;
        }

        return length > 1 && text[length..] is ['=' or ':', not (' ' or '/' or ':'), ..] ? length + 1 : 0;
    }

    /// <summary>Returns the length of a value in quotes or brackets at the start of the text, or 0.</summary>
    private static int EnclosedVariableLength(ReadOnlySpan<char> text)
    {
        char open = text[0];
        char close = open switch { '\'' or '"' => open, '{' => '}', '[' => ']', '(' => ')', _ => ' ' };
        int limit = close == ' ' ? 0 : Math.Min(text.Length, MaxEnclosedLength);
        for (int index = 1, depth = 1; index < limit; index++)
        {
            depth += text[index] == close ? -1 : text[index] == open ? 1 : 0;
            if (depth == 0)
            {
                // Brackets may hold a remark, and quotes a whole sentence, which are constant text.
                ReadOnlySpan<char> inside = text[1..index];
                bool isVariable = open switch
                {
                    '[' or '(' => inside.ContainsAny(VariableCharacters),
                    '"' => !inside.Contains(' '),
                    '\'' => inside.Count(' ') < 2 || inside.ContainsAny(VariableCharacters) || inside.Contains('.'),
                    _ => true,
                };
                return isVariable ? index + 1 : 0;
            }
        }

        return 0;
    }

    // Chinese and Japanese put no spaces around a number, and a | may have none around it either.
    private static int WordEnd(ReadOnlySpan<char> line, int start, int index)
    {
        bool needsNoSpaces = NeedsNoSpaces(line[start]);
        while (index < line.Length && line[index] is not (' ' or '\t') && NeedsNoSpaces(line[index]) == needsNoSpaces)
        {
            index++;
        }

        return index;
    }

    private static bool NeedsNoSpaces(char c) => c == '|' || (c >= FirstIdeograph && char.IsLetter(c));

    private static int SkipSpaces(ReadOnlySpan<char> line, int index) =>
        line.Length - line[index..].TrimStart(" \t").Length;
}
