using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using LogWrap.Buffers;
using LogWrap.Records;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Formats;

/// <summary>Reads the id of the distributed trace that a record belongs to.</summary>
internal static partial class TraceIds
{
    public const int W3CLength = 32;

    private const int MaxLabelLength = 20;

    private static readonly SearchValues<byte> IdBytes =
        SearchValues.Create(Encoding.ASCII.GetBytes(TraceTag.IdAlphabet));

    /// <summary>
    /// Returns a field's id, or null if it is empty. The id is taken out of a whole <c>traceparent</c>, Google Cloud's
    /// <c>projects/P/traces/ID</c> and X-Ray's <c>Root=1-TIME-ID;Parent=…</c>.
    /// </summary>
    public static string? Of(ReadOnlySpan<byte> field)
    {
        if (field.StartsWith("Root=1-"u8))
        {
            ReadOnlySpan<byte> root = field.Before(field.IndexOf((byte)';'))["Root=1-".Length..];
            return Encoding.UTF8.GetString(root).Replace("-", "", StringComparison.Ordinal);
        }

        field = field.StartsWith("projects/"u8) ? field[(field.LastIndexOf((byte)'/') + 1)..] : field;
        bool isTraceParent = field.StartsWith("00-"u8) && field["00-".Length..].IndexOf((byte)'-') == W3CLength;
        return field.IsEmpty ? null : Encoding.UTF8.GetString(isTraceParent ? field.Slice(3, W3CLength) : field);
    }

    /// <summary>Returns the id of an entry's request, or null. A text format may have the id in its message.</summary>
    public static string? OfRequest(Entry entry)
    {
        Entry record = entry.ContinuedRecord ?? entry;
        string? id = record.TraceId ?? FindRequestId(record.Message);
        return id.AsSpan().ContainsAnyExcept('0', '-') ? id : null;
    }

    /// <summary>Returns the first word of 32 hexadecimal digits that passes a test, or null.</summary>
    public static string? FindWholeId(ReadOnlySpan<char> text, Func<string, bool> isWanted)
    {
        foreach (ValueMatch match in WholeId().EnumerateMatches(text))
        {
            string id = text.Slice(match.Index, match.Length).ToString();
            if (isWanted(id))
            {
                return id;
            }
        }

        return null;
    }

    public static bool IsHexadecimal(string id) => id.All(TraceTag.IdAlphabet.Contains);

    /// <summary>Finds <c>TraceId:ID</c> in a row of scopes, or <c>"TraceId":"ID"</c> in JSON.</summary>
    public static string? FindIn(ReadOnlySpan<byte> text)
    {
        ReadOnlySpan<byte> name = "TraceId"u8;
        for (int start = text.IndexOf(name); start >= 0; start = text.IndexOf(name))
        {
            bool startsName = text[..start] is [.., (byte)' ' or (byte)'"'];
            text = text[(start + name.Length)..];
            ReadOnlySpan<byte> value =
                text.TrimStart((byte)'"') is [(byte)':', .. var rest] ? rest.TrimStart(" \""u8) : [];
            int length = value.Before(value.IndexOfAnyExcept(IdBytes)).Length;
            if (startsName && length > 0 && value[length..] is [] or [(byte)'"' or (byte)',' or (byte)' ', ..])
            {
                return Of(value[..length]);
            }
        }

        return null;
    }

    // In "Item ID", "md5=ID" and "/items/ID", the digits name something other than a request.
    private static string? FindRequestId(ReadOnlySpan<char> message)
    {
        foreach (ValueMatch match in WholeId().EnumerateMatches(message))
        {
            ReadOnlySpan<char> before = message[Math.Max(0, match.Index - MaxLabelLength)..match.Index];
            if (!EndsWithWord().IsMatch(before) || EndsWithRequestLabel().IsMatch(before))
            {
                return message.Slice(match.Index, match.Length).ToString();
            }
        }

        return null;
    }

    [GeneratedRegex("""([A-Za-z]\d*[ :="']+|/)$""")]
    private static partial Regex EndsWithWord();

    [GeneratedRegex("""(trace|request|correlation)[ ._-]?(id)?[ :="']+$""", RegexOptions.IgnoreCase)]
    private static partial Regex EndsWithRequestLabel();

    [GeneratedRegex(@"\b[0-9A-Fa-f]{32}\b")]
    private static partial Regex WholeId();
}
