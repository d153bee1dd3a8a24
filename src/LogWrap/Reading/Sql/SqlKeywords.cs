using System.Buffers;
using System.Text;

namespace LogWrap.Reading;

/// <summary>The keywords of SQLite, SQL Server, PostgreSQL and MySQL that appear in logged statements.</summary>
internal static class SqlKeywords
{
    private const int MaxLength = 21;
    private const int LowerCaseBit = 0x20;

    private static readonly string[] Verbs =
    [
        "alter", "begin", "call", "comment", "commit", "create", "declare", "delete", "do", "drop", "exec", "if",
        "insert", "lock", "merge", "pragma", "rollback", "savepoint", "select", "set", "truncate", "update", "with",
    ];

    private static readonly string[][] VerbsByLength =
        [.. Enumerable.Range(0, MaxLength).Select(length => Array.FindAll(Verbs, verb => verb.Length == length))];

    /// <summary>Whether a word is a keyword. A keyword that could be a column name must be in upper case.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool Is(ReadOnlySpan<char> word)
    {
        ReadOnlySpan<char> upper = ToUpper(word, stackalloc char[MaxLength]);
        return IsClause(upper) || IsReserved(upper) || IsUnreserved(word);
    }

    /// <summary>Whether a statement can start with the word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool IsVerb(ReadOnlySpan<char> word)
    {
        // Every word of every highlighted record is tested, so most are ruled out by their length and first letter.
        foreach (string verb in word.Length < VerbsByLength.Length ? VerbsByLength[word.Length] : [])
        {
            if (verb[0] == (word[0] | LowerCaseBit) && Ascii.EqualsIgnoreCase(word, verb))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the word must be followed by more SQL, so that no statement can end with it.</summary>
    public static bool NeedsMore(ReadOnlySpan<char> word) => ToUpper(word, stackalloc char[MaxLength])
        is "SELECT" or "DISTINCT" or "FROM" or "JOIN" or "ON" or "WHERE" or "AND" or "OR" or "BY" or "SET" or "INTO";

    public static bool StartsClause(ReadOnlySpan<char> word) => IsClause(ToUpper(word, stackalloc char[MaxLength]));

    private static ReadOnlySpan<char> ToUpper(ReadOnlySpan<char> word, Span<char> buffer) =>
        Ascii.ToUpper(word, buffer, out int length) == OperationStatus.Done ? buffer[..length] : [];

    private static bool IsClause(ReadOnlySpan<char> upper) =>
        upper is "FROM" or "WHERE" or "JOIN" or "INNER" or "LEFT" or "RIGHT" or "CROSS" or "HAVING" or "UNION"
            or "VALUES" or "RETURNING";

    private static bool IsReserved(ReadOnlySpan<char> upper) =>
        upper is "SELECT" or "INSERT" or "UPDATE" or "DELETE" or "MERGE" or "CREATE" or "ALTER" or "DROP" or "INTO"
            or "SET" or "OUTER" or "FULL" or "ON" or "USING" or "GROUP" or "ORDER" or "BY" or "ASC" or "DESC"
            or "LIMIT" or "OFFSET" or "FETCH" or "TOP" or "DISTINCT" or "ALL" or "ANY" or "AS" or "AND" or "OR"
            or "NOT" or "IN" or "IS" or "NULL" or "LIKE" or "ILIKE" or "BETWEEN" or "EXISTS" or "CASE" or "WHEN"
            or "THEN" or "ELSE" or "END" or "WITH" or "RECURSIVE" or "EXCEPT" or "INTERSECT" or "OVER"
            or "PARTITION" or "TABLE" or "PRIMARY" or "FOREIGN" or "REFERENCES" or "CONSTRAINT" or "UNIQUE"
            or "DEFAULT" or "CONFLICT" or "DECLARE" or "EXEC" or "EXECUTE" or "TRUNCATE" or "BEGIN" or "COMMIT"
            or "ROLLBACK";

    private static bool IsUnreserved(ReadOnlySpan<char> word) =>
        word is "ADD" or "APPLY" or "AUTOINCREMENT" or "CALL" or "CASCADE" or "CAST" or "CHECK" or "COALESCE"
            or "COLLATE" or "COLUMN" or "DATABASE" or "DO" or "ESCAPE" or "EXCLUSIVE" or "EXTENSION" or "FIRST"
            or "FOR" or "FUNCTION" or "GENERATED" or "IDENTITY" or "IF" or "IGNORE" or "IMPLICIT_TRANSACTIONS"
            or "INDEX" or "KEY" or "LATERAL" or "LOCK" or "MATCHED" or "NEXT" or "NOCOUNT" or "NOTHING" or "OFF"
            or "ONLY" or "OUTPUT" or "PRAGMA" or "PROCEDURE" or "RELEASE" or "RENAME" or "REPLACE" or "RESTRICT"
            or "ROWS" or "SAVEPOINT" or "SCHEMA" or "SEQUENCE" or "TO" or "TRANSACTION" or "TRIGGER" or "VIEW"
            or "COUNT" or "SUM" or "AVG" or "MIN" or "MAX" or "TRUE" or "FALSE"
            or "INTEGER" or "TEXT" or "REAL" or "BLOB" or "CLUSTERED" or "NONCLUSTERED" or "COMMENT" or "START";
}
