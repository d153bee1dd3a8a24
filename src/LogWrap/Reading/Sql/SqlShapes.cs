using System.Text;

namespace LogWrap.Reading;

/// <summary>Tells SQL from prose that starts with the same verb, by the shape of its first few words.</summary>
internal static class SqlShapes
{
    // Enough for those words, and a bound on the work for each verb.
    private const int LongestStart = 400;

    // A keyword in lower case matches any case, and one in upper case only itself. A bar parts choices.
    // _ is any name, # is one that prose has not, and $ is the statement's end. ^ starts a line or follows a colon.
    private static readonly string[][][] Shapes = Array.ConvertAll(
        [
            "select * ,",
            "select * from _ $|_|,",
            "select * from (",
            "select # ( *|#|distinct",
            "select # ( _ )|,",
            "select # from _ $|where|as|join|inner|left|order|group|limit",
            "select _ from #",
            "select _ from _ where|join|inner|left|order|group|limit|;",
            "select _ from _ _ where|join|inner|left",
            "select _ as _ ,|from",
            "select # , #",
            "select _ , _ as",
            "select _ , _ from _ $|where|as|join|inner|left|order|group|limit",
            "select _ , _ from _ _ $|where|join|inner|left",
            "select _ , _ , _ from|as",
            "select _ , _ , _ , _ ,|from|as",
            "select distinct _ from|,|as",
            "select top ( #",
            "select top # *",
            "select top # _ from|,",
            "select case when",
            "select exists (",
            "SELECT #|(|-|DISTINCT|CASE|NOT|NULL",
            "SELECT _ FROM|,",
            "insert into _ (|values|select|default|output",
            "INSERT OR",
            "update _ set _ =",
            "update _ _ set _ =",
            "update _ as _ set",
            "delete from _ where|using|returning|;",
            "delete from _ _ where",
            "delete from _ as _ where|$",
            "delete from # $|output",
            "DELETE FROM _",
            "DELETE # FROM",
            "merge _ using|as",
            "merge into _ using|as",
            "with _ as ( select",
            "with recursive _ as|(",
            "create table _ (",
            "create|drop table|index if not|exists",
            "create index _ on _ (",
            "create unique index _ on",
            "alter table _ add|drop|alter|rename",
            "drop|truncate table _ ;",
            "CREATE|ALTER|DROP TABLE|INDEX|VIEW|DATABASE|SCHEMA|SEQUENCE|EXTENSION|FUNCTION|PROCEDURE|TRIGGER #|IF",
            "CREATE OR REPLACE|ALTER",
            "DROP|TRUNCATE|LOCK TABLE _ $|IN",
            "^ SET _ ON|OFF $",
            "^ SET IDENTITY_INSERT",
            "^ IF EXISTS|NOT|OBJECT_ID|SCHEMA_ID|SERVERPROPERTY",
            "^ BEGIN|COMMIT|ROLLBACK TRANSACTION|;",
            "^ DECLARE|EXEC|CALL|SAVEPOINT #",
            "^ PRAGMA _",
            "^ exec #",
        ],
        shape => Array.ConvertAll(shape.Split(' '), step => step.Split('|')));

    /// <param name="word">The text's first word.</param>
    /// <param name="text">The text, with its later lines.</param>
    /// <param name="startsClause">Whether it starts a line or follows a colon.</param>
    public static bool StartsStatement(ReadOnlySpan<char> word, ReadOnlySpan<char> text, bool startsClause)
    {
        if (!SqlKeywords.IsVerb(word))
        {
            return false;
        }

        text = text[..Math.Min(text.Length, LongestStart)];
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

    private static bool Matches(ReadOnlySpan<string[]> steps, ReadOnlySpan<char> text)
    {
        var words = new SqlWords(text);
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

    private static bool HasPlaceholder(string[] choices, in SqlWords words)
    {
        foreach (string choice in choices)
        {
            bool fits = choice switch
            {
                "_" => words.IsName && !IsArticle(words.Current),
                "#" => words.IsCode,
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
    private static bool IsArticle(ReadOnlySpan<char> word) => word is "the" or "an" or "this" or "that" or "your";
}
