using LogWrap.Buffers;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Reading;

/// <summary>Removes a line's envelope: the time and stream name added by kubectl or a container runtime.</summary>
internal sealed class EnvelopeReader(JsonRecordPredicate isRecord)
{
    // Docker stores a long line in chunks of this length, and "docker logs -t" puts a timestamp before each chunk.
    private const int ChunkLength = 16 * 1024;

    private readonly JsonEnvelopeReader _json = new(isRecord);
    private readonly LineBuffer _joined = new();

    /// <summary>Strips a leading <c>TIME</c>, <c>TIME stdout F</c> or a host's prefix, or unwraps JSON.</summary>
    public void Strip(ref InputLine line)
    {
        if (line.Text is [(byte)'{', ..])
        {
            _json.Unwrap(ref line);
        }

        // An envelope that has no time of its own, as stern's has not, may hold a line that starts with one.
        ReadOnlySpan<byte> text = line.Text;
        if (!(line.IsUnwrapped && line.Time is not null) && !PrefixTable.TryStrip(ref line)
            && TimeParser.TryReadRfc3339(text, out var time, out int length)
            && text[length..] is [] or [(byte)' ', ..])
        {
            line.Time = time;
            line.Text = WithoutRepeatedTimes(Utf8Text.AfterSpace(text[length..]), text[..length]);

            // A CI job puts its time before the output of docker build and xunit, which have prefixes of their own.
            line.TextWithTime = TryStripCriTag(ref line) || PrefixTable.TryStrip(ref line) ? default : text;
        }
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
