using System.Buffers;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>Removes the container or unit name that docker, kubectl, stern or journalctl puts before a line.</summary>
internal static class NamePrefixes
{
    private const int MaxNameLength = 256;

    private static readonly SearchValues<byte> NameBytes =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._-@"u8);

    private static readonly SearchValues<byte> DateBytes = SearchValues.Create("0123456789.-"u8);

    private static readonly SearchValues<byte> PodNameBytes =
        SearchValues.Create("abcdefghijklmnopqrstuvwxyz0123456789.-"u8);

    /// <summary>Strips docker's <c>NAME | </c>, or kubectl's <c>[pod/NAME/CONTAINER] </c>.</summary>
    public static bool TryStripContainer(ref InputLine line)
    {
        ReadOnlySpan<byte> text = line.Text;
        ReadOnlySpan<byte> start = text[..Math.Min(text.Length, MaxNameLength)];
        int close = start.StartsWith("[pod/"u8) ? start.IndexOfAny("] "u8) : -1;
        int end = start.IndexOfAnyExcept(NameBytes);
        if (close > 0 && start[close] == ']')
        {
            line.Name = text["[pod/".Length..close];
            line.Text = Utf8Text.AfterSpace(text[(close + 1)..]);
        }
        else if (end > 0 && start[end] == ' ' && IsContainerName(start[..end])
            && text[end..].TrimStart((byte)' ') is ([(byte)'|'] or [(byte)'|', (byte)' ', ..]) and var bar)
        {
            line.Name = text[..end];
            line.Text = Utf8Text.AfterSpace(bar[1..]);
        }

        return !line.Name.IsEmpty;
    }

    public static bool MayStartWithPod(ReadOnlySpan<byte> text) => text is [>= (byte)'a' and <= (byte)'z', ..];

    /// <summary>Strips stern's <c>POD CONTAINER </c>. Plain words can match, so callers must check the rest.</summary>
    public static bool TryStripPod(ref InputLine line, bool hasNamespace)
    {
        ReadOnlySpan<byte> text = line.Text;
        int pod = hasNamespace ? NextWord(text, 0) : 0;
        int container = NextWord(text, pod);
        int rest = NextWord(text, container);

        // Every Kubernetes controller puts a dash in the names of the pods that it creates.
        if (rest < 0 || !text[pod..container].Contains((byte)'-'))
        {
            return false;
        }

        line.Name = text[..rest].TrimEnd((byte)' ');
        line.Text = text[rest..];
        return true;
    }

    /// <summary>Strips journalctl's <c>TIME HOST UNIT[PID]: </c>.</summary>
    public static bool TryStripJournal(ref InputLine line)
    {
        ReadOnlySpan<byte> text = line.Text;
        bool hasDate = TimeScanner.StartsLike(text, "aaa "u8) || TimeScanner.StartsLike(text, "0000-00-00T"u8);
        int timeLength = hasDate ? TimeScanner.TimestampLength(text) : 0;
        if (timeLength == 0)
        {
            return false;
        }

        ReadOnlySpan<byte> rest = Utf8Text.AfterSpace(text[timeLength..]);
        int host = Math.Max(0, rest.IndexOf((byte)' '));
        rest = IsLevel(rest[..host]) ? [] : Utf8Text.AfterSpace(rest[host..]);
        int unit = rest.IndexOfAnyExcept(NameBytes);
        int close = unit > 0 && TimeScanner.StartsLike(rest[unit..], "[0"u8) ? rest.IndexOf((byte)']') : -1;
        if (close < 0 || !rest[(close + 1)..].StartsWith(":"u8)
            || !TimeParser.TryReadWhole(text[..timeLength], out DateTimeOffset time, out bool hasZone))
        {
            return false;
        }

        line.Name = rest[..unit];
        line.Text = Utf8Text.AfterSpace(rest[(close + 2)..]);
        (line.Time, line.HasLocalTime, line.IsFromJournal) = (time, !hasZone, true);
        return true;
    }

    // A header's first field may have a '|' after it too: a level, a date, a thread's number or a category.
    private static bool IsContainerName(ReadOnlySpan<byte> word) =>
        !IsLevel(word) && word.ContainsAnyExcept(DateBytes) && !CategoryWords.IsTypeName(word);

    // A header may have its level where a prefix has a name, as in "INFO | ". Container and host names are lower case.
    private static bool IsLevel(ReadOnlySpan<byte> word) =>
        word is [>= (byte)'A' and <= (byte)'Z', _, ..] && LevelNames.Parse(word) is not null;

    /// <summary>Returns the index after a Kubernetes name and its space, or -1 if no name is at the index.</summary>
    private static int NextWord(ReadOnlySpan<byte> text, int index)
    {
        if (index < 0 || !MayStartWithPod(text[index..]))
        {
            return -1;
        }

        int length = text[index..].IndexOfAnyExcept(PodNameBytes);
        return length < 0 ? text.Length : text[index + length] == ' ' ? index + length + 1 : -1;
    }
}
