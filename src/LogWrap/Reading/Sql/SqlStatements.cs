using System.Text;

namespace LogWrap.Reading;

/// <summary>Tells SQL from prose that starts with the same verb, by the shape of its first few words.</summary>
internal static class SqlStatements
{
    // Enough for those words, and a bound on the work for each verb.
    private const int MaxScanLength = 400;

    // A keyword in lower case matches any case, and one in upper case only itself. A bar parts choices.
    // _ is any name, # is one that prose has not, 0 is a number, and $ is the statement's end.
    // ^ starts a line or follows a colon.
    private static readonly string[][][] Shapes = Array.ConvertAll(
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
        shape => Array.ConvertAll(shape.Split(' '), step => step.Split('|')));

    /// <param name="word">The text's first word.</param>
    /// <param name="text">The text, with its later lines.</param>
    /// <param name="before">What precedes it on its line.</param>
    public static bool StartsStatement(ReadOnlySpan<char> word, ReadOnlySpan<char> text, ReadOnlySpan<char> before)
    {
        if (!SqlKeywords.IsVerb(word) || (char.IsLower(word[0]) && LeadsToVerb(before)))
        {
            return false;
        }

        bool startsClause = before.TrimEnd(' ') is [] or [.., ':'];
        text = text[..Math.Min(text.Length, MaxScanLength)];
        foreach (string[][] shape in Shapes)
        {
            bool isAnchored = shape[0] is ["^"];
            ReadOnlySpan<string[]> steps = shape.AsSpan(isAnchored ? 1 : 0);
            if ((startsClause || !isAnchored) && HasKeyword(steps[0], word) && Matches(steps, text))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether a line goes on with the SQL of the last one that was not blank.</summary>
    public static bool Continues(ReadOnlySpan<char> previous, ReadOnlySpan<char> line)
    {
        var words = new SqlTokenizer(line);
        words.MoveNext();
        ReadOnlySpan<char> first = words.Current;
        if (!words.IsName || words.IsCode || IsUnfinished(previous.TrimEnd()))
        {
            return true;
        }

        // A sentence may start with And or Order too.
        bool mayBeProse = first is [>= 'A' and <= 'Z', >= 'a' and <= 'z', ..] && !SqlKeywords.StartsClause(first);
        words.MoveNext();
        return SqlKeywords.Is(first) && (!mayBeProse || words.Current is "By" or "by" || line.ContainsAny('=', '@'));
    }

    private static bool IsUnfinished(ReadOnlySpan<char> line) =>
        line is [.., ',' or '(' or '='] || SqlKeywords.NeedsMore(line[(line.LastIndexOfAny(' ', '\t') + 1)..]);

    // As in "Failed to insert into ...".
    private static bool LeadsToVerb(ReadOnlySpan<char> before) =>
        before.EndsWith(" to ") || before.EndsWith("not ") || before.EndsWith("n't ");

    private static bool Matches(ReadOnlySpan<string[]> steps, ReadOnlySpan<char> text)
    {
        var words = new SqlTokenizer(text);
        foreach (string[] choices in steps)
        {
            words.MoveNext();
            if (!HasKeyword(choices, words.Current) && !HasPlaceholder(choices, words))
            {
                return false;
            }
        }

        return true;
    }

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

    private static bool HasPlaceholder(string[] choices, in SqlTokenizer words)
    {
        foreach (string choice in choices)
        {
            bool fits = choice switch
            {
                "_" => words.IsName && !IsProse(words.Current),
                "#" => words.IsCode,
                "0" => words.IsNumber,
                "$" => words.Current is "" or ";" || words.StartsLine,
                _ => false,
            };
            if (fits)
            {
                return true;
            }
        }

        return false;
    }

    // Not "a", which is a common alias.
    private static bool IsProse(ReadOnlySpan<char> word) =>
        word is "the" or "an" or "this" or "that" or "your" or "it" or "and" or "or";
}
