using System.Text;

namespace LogWrap.Reading;

/// <summary>Distinguishes SQL from prose that starts with the same verb, by matching its first few words.</summary>
internal static class SqlStatements
{
    // This is long enough for any pattern, and limits the work that is done for each verb.
    private const int MaxScanLength = 400;

    // Each pattern is a list of tokens, in which | separates alternatives. A lower-case keyword matches in any case,
    // and an upper-case keyword only in upper case. _ is any name, # is a name that cannot be prose (such as [Id] or
    // o.Id), 0 is a number, and $ is the statement's end. ^ means that the statement starts a line or follows a colon.
    private static readonly string[][][] Patterns = Array.ConvertAll(
        [
            "select * ,",
            "select * from _ $|_|,",
            "select * from (",
            "select # ( *|#|0|distinct",
            "select # ( _ )|,",
            "select #|0 from _ $|where|as|join|inner|left|order|group|limit",
            "select _ from # $|where|as|join|inner|left|order|group|limit",
            "select _ from _ where|join|inner|left|order|group|limit|;",
            "select _ from _ _ where|join|inner|left|order|group",
            "select _ as _ ,|from",
            "select # , #",
            "select _ , _ as",
            "select _ , _ from _ $|where|as|join|inner|left|order|group|limit",
            "select _ , _ from _ _ $|where|join|inner|left|order|group",
            "select _ , _ , _ from|as",
            "select _ , _ , _ , _ from|as",
            "select _ , _ , _ , _ , _ ,|from|as",
            "select distinct _ from|,|as",
            "select top ( #|0",
            "select top 0 *",
            "select top 0 _ from|,",
            "select case when",
            "select exists (",
            "SELECT #|0|(|-|DISTINCT|CASE|NOT|NULL",
            "SELECT _ FROM|,",
            "insert into _ values|select|default|output",
            "insert into _ ( _ ,|)",
            "insert _ ( _ ,|) _|values",
            "INSERT OR",
            "update _ set _ =|+|-",
            "update _ _ set _ =",
            "update _ as _ set",
            "delete from _ where|returning",
            "delete from _ _ where",
            "delete from _ as _ where|$",
            "^ delete from # $|output",
            "^ delete from _ ; $",
            "delete _ where _ =|in",
            "DELETE FROM _",
            "DELETE # FROM",
            "merge # using|as",
            "merge _ as _ using",
            "merge into _ using|as",
            "with _ as ( select",
            "with recursive _ as|(",
            "^ create table _ ( _ _",
            "create|drop table|index if not|exists",
            "create index _ on _ (",
            "create unique|clustered|nonclustered index|clustered|nonclustered",
            "alter table _ add|drop|alter|rename",
            "^ drop|truncate table _ ;",
            "CREATE|ALTER|DROP TABLE|INDEX|VIEW|DATABASE|SCHEMA|SEQUENCE|EXTENSION|FUNCTION|PROCEDURE|TRIGGER #|IF",
            "CREATE|ALTER|DROP TABLE|INDEX|VIEW|DATABASE|SCHEMA|SEQUENCE|EXTENSION _ $|(|AS|START|RESTART|RENAME",
            "CREATE OR REPLACE|ALTER",
            "TRUNCATE|LOCK TABLE _ $|IN",
            "^ COMMENT ON",
            "^ DO #",
            "^ SET _ ON|OFF $",
            "^ SET IDENTITY_INSERT",
            "^ IF EXISTS|NOT|OBJECT_ID|SCHEMA_ID|SERVERPROPERTY",
            "^ BEGIN|COMMIT|ROLLBACK TRANSACTION|;",
            "^ DECLARE|EXEC|CALL|SAVEPOINT #",
            "^ PRAGMA _",
            "^ exec # $|#",
        ],
        pattern => Array.ConvertAll(pattern.Split(' '), step => step.Split('|')));

    private static readonly string[] ConditionStarts = ["(", "not", "exists", "true"];

    private static readonly string[] Operators =
        ["=", "<", ">", "!", "~", ";", "+", "&", "in", "is", "not", "like", "ilike", "between"];

    /// <summary>Whether the text, which may span several lines, starts with an SQL statement.</summary>
    /// <remarks><c>word</c> is the text's first word, and <c>before</c> is what precedes it on its line.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool StartsStatement(ReadOnlySpan<char> word, ReadOnlySpan<char> text, ReadOnlySpan<char> before)
    {
        if (!SqlKeywords.IsVerb(word) || (char.IsLower(word[0]) && IntroducesProseVerb(before)))
        {
            return false;
        }

        bool startsClause = before.TrimEnd(' ') is [] or [.., ':'];
        text = text[..Math.Min(text.Length, MaxScanLength)];
        foreach (string[][] pattern in Patterns)
        {
            bool isAnchored = pattern[0] is ["^"];
            ReadOnlySpan<string[]> steps = pattern.AsSpan(isAnchored ? 1 : 0);
            if ((startsClause || !isAnchored) && HasKeyword(steps[0], word) && Matches(steps, text))
            {
                return true;
            }
        }

        return false;
    }

    public static bool StartsLine(ReadOnlySpan<char> line) =>
        StartsStatement(line[..SqlTokenizer.PlainWordLength(line)], line, before: []);

    /// <summary>Whether a line continues the SQL on the previous non-blank line.</summary>
    public static bool Continues(ReadOnlySpan<char> previous, ReadOnlySpan<char> line)
    {
        var tokens = new SqlTokenizer(line);
        tokens.MoveNext();
        ReadOnlySpan<char> first = tokens.Current;
        if (!tokens.IsName || tokens.IsCode || IsUnfinished(previous.TrimEnd()))
        {
            return true;
        }

        // A capitalised keyword, such as "And" or "Order", may be the start of an ordinary sentence.
        bool mayBeProse = first is [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..] && !SqlKeywords.StartsClause(first);
        tokens.MoveNext();
        return SqlKeywords.Is(first) && (!mayBeProse || tokens.Current is "By" or "by" || line.ContainsAny('=', '@'));
    }

    private static bool IsUnfinished(ReadOnlySpan<char> line) =>
        line is [.., ',' or '(' or '='] || SqlKeywords.NeedsMore(line[(line.LastIndexOfAny(' ', '\t') + 1)..]);

    // These words show that the verb after them is prose, as in "Failed to insert into ...".
    private static bool IntroducesProseVerb(ReadOnlySpan<char> before) =>
        before.EndsWith(" to ") || before.EndsWith("not ") || before.EndsWith("n't ");

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool Matches(ReadOnlySpan<string[]> steps, ReadOnlySpan<char> text)
    {
        var tokens = new SqlTokenizer(text);
        bool hasCode = false;
        foreach (string[] choices in steps)
        {
            tokens.MoveNext();
            if (!HasKeyword(choices, tokens.Current) && !HasPlaceholder(choices, tokens))
            {
                return false;
            }

            hasCode |= tokens.IsCode || tokens.Current is "," or "*";
        }

        return hasCode || tokens.Current is not ("where" or "Where") || StartsCondition(ref tokens);
    }

    // A condition has an operator or a name that cannot be prose, which "where possible" does not.
    private static bool StartsCondition(ref SqlTokenizer tokens)
    {
        tokens.MoveNext();
        bool isCode = tokens.IsCode || tokens.IsNumber || HasKeyword(ConditionStarts, tokens.Current);
        tokens.MoveNext();
        return isCode || HasKeyword(Operators, tokens.Current);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static bool HasKeyword(string[] choices, ReadOnlySpan<char> word)
    {
        foreach (string choice in choices)
        {
            if (char.IsLower(choice[0]) ? Ascii.EqualsIgnoreCase(word, choice) : word.SequenceEqual(choice))
            {
                return true;
            }
        }

        return false;
    }

    private static bool HasPlaceholder(string[] choices, in SqlTokenizer tokens)
    {
        foreach (string choice in choices)
        {
            bool fits = choice switch
            {
                "_" => tokens.IsName && !IsProse(tokens.Current),
                "#" => tokens.IsCode,
                "0" => tokens.IsNumber,
                "$" => tokens.Current is "" or ";" || tokens.StartsLine,
                _ => false,
            };
            if (fits)
            {
                return true;
            }
        }

        return false;
    }

    // The word "a" is not listed, because it is a common alias in SQL.
    private static bool IsProse(ReadOnlySpan<char> word) =>
        word is "the" or "an" or "this" or "that" or "your" or "it" or "and" or "or";
}
