using LogWrap.Buffers;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>Removes the time that a host puts before every line.</summary>
internal sealed class TimePrefixes
{
    // Docker stores a long line in chunks of this length, and "docker logs -t" puts a timestamp before each chunk.
    private const int ChunkLength = 16 * 1024;

    private readonly LineBuffer _joined = new();

    /// <summary>Strips the <c>TIME</c> of kubectl, docker or a CI job, or the <c>TIME stdout F</c> of CRI.</summary>
    public bool TryStripContainerTime(ref InputLine line)
    {
        ReadOnlySpan<byte> text = line.Text;
        if (!TimeParser.TryRead(text, out DateTimeOffset time, out int length, out bool hasZone) || !hasZone
            || text[length..] is not ([] or [(byte)' ', ..]))
        {
            return false;
        }

        line.Time = time;
        line.Text = WithoutRepeatedTimes(Utf8Text.AfterSpace(text[length..]), text[..length]);
        line.TextWithTime = TryStripCriTag(ref line) ? default : text;
        return true;
    }

    /// <summary>Strips a date and time in any form, as <c>ts</c> and Azure Functions Core Tools write them.</summary>
    public static bool TryStripAnyTime(scoped in InputLine line, out InputLine stripped)
    {
        int bracket = line.Text is [(byte)'[', ..] ? 1 : 0;
        ReadOnlySpan<byte> text = line.Text[bracket..];
        if (!TimeParser.TryRead(text, out DateTimeOffset time, out int length, out bool hasZone)
            || (bracket > 0) != text[length..].StartsWith("]"u8)
            || text[(length + bracket)..] is not ([] or [(byte)' ', ..]))
        {
            stripped = default;
            return false;
        }

        ReadOnlySpan<byte> rest = Utf8Text.AfterSpace(text[(length + bracket)..]);
        stripped = line with { Text = rest, Time = time, HasLocalTime = !hasZone };
        return true;
    }

    /// <summary>Whether the text starts with a time as precise as Docker's, which no .NET clock is.</summary>
    public static bool StartsWithNanoseconds(ReadOnlySpan<byte> text) =>
        TimeScanner.StartsLike(text, "0000-00-00T00:00:00.000000000"u8);

    // The CRI log format of Kubernetes has the stream name, and then F for a full line or P for a partial line. Further
    // tags may follow that letter, each after a colon.
    private static bool TryStripCriTag(ref InputLine line)
    {
        bool isError = line.Text.StartsWith("stderr "u8);
        ReadOnlySpan<byte> rest = isError || line.Text.StartsWith("stdout "u8) ? line.Text["stdout ".Length..] : [];
        ReadOnlySpan<byte> tags = rest.Before(rest.IndexOf((byte)' '));
        if (tags is not [(byte)'P' or (byte)'F', .. [] or [(byte)':', ..]])
        {
            return false;
        }

        line.IsStandardError = isError;
        line.IsPartial = tags[0] == 'P';
        line.Text = Utf8Text.AfterSpace(rest[tags.Length..]);
        return true;
    }

    // Docker repeats the line's own timestamp, to the nanosecond. Any other timestamp is a part of the message.
    private ReadOnlySpan<byte> WithoutRepeatedTimes(ReadOnlySpan<byte> text, ReadOnlySpan<byte> time)
    {
        _joined.Clear();
        while (text.Length > ChunkLength && StartsWithNanoseconds(time) && text[ChunkLength..].StartsWith(time))
        {
            _joined.Append(text[..ChunkLength]);
            text = Utf8Text.AfterSpace(text[(ChunkLength + time.Length)..]);
        }

        if (_joined.IsEmpty)
        {
            return text;
        }

        _joined.Append(text);
        return _joined.Span;
    }
}
