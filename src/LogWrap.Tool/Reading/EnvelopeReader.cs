using System.Text.Json;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Reading;

/// <summary>Removes a line's envelope: the time and stream name added by kubectl or a container runtime.</summary>
internal sealed class EnvelopeReader
{
    // Docker stores a long line in chunks of this length, and "docker logs -t" puts a timestamp before each chunk.
    private const int ChunkLength = 16 * 1024;

    private readonly List<JsonMember> _members = [];
    private readonly LineBuffer _joined = new();

    /// <summary>Strips a leading <c>TIME</c> or <c>TIME stdout F</c>, or unwraps Docker's <c>{"log":...}</c>.</summary>
    public void Strip(ref InputLine line)
    {
        ReadOnlySpan<byte> text = line.Text;
        if (text.StartsWith("{\"log\":"u8))
        {
            StripDockerObject(ref line);
        }
        else if (TimeParser.TryReadRfc3339(text, out DateTimeOffset time, out int length))
        {
            if (text[length..] is [] or [(byte)' ', ..])
            {
                line.Time = time;
                line.Text = WithoutRepeatedTimes(Utf8Text.AfterSpace(text[length..]), text[..length]);
                line.TextWithTime = TryStripCriTag(ref line) ? default : text;
            }
            else if (TryStripAppServiceTag(ref line, text[length..]))
            {
                line.Time = time;
            }
        }
    }

    /// <summary>Whether the text starts with a time as precise as Docker's, which no .NET clock is.</summary>
    public static bool StartsWithNanoseconds(ReadOnlySpan<byte> text) =>
        TimeScanner.StartsLike(text, "0000-00-00T00:00:00.000000000"u8);

    // Azure App Service marks standard output with [INFO] and standard error with [ERROR], whatever a record's level.
    private static bool TryStripAppServiceTag(ref InputLine line, ReadOnlySpan<byte> afterTime)
    {
        // A program's own layout can look the same, and its errors must keep their level.
        bool isError = afterTime.StartsWith(": [ERROR]"u8) && StartsWithNanoseconds(line.Text);
        ReadOnlySpan<byte> tag = isError ? ": [ERROR]  "u8 : ": [INFO]  "u8;
        bool isBlank = afterTime.TrimEnd((byte)' ').SequenceEqual(tag.TrimEnd((byte)' '));
        if (!isBlank && !afterTime.StartsWith(tag))
        {
            return false;
        }

        line.IsStandardError = isError;
        line.Text = isBlank ? [] : afterTime[tag.Length..];
        return true;
    }

    // The CRI log format of Kubernetes has the stream name, and then F for a full line or P for a partial line.
    private static bool TryStripCriTag(ref InputLine line)
    {
        const int TagLength = 8;
        ReadOnlySpan<byte> text = line.Text;
        bool isError = text.StartsWith("stderr "u8);
        if (!(isError || text.StartsWith("stdout "u8))
            || text[(TagLength - 1)..] is not ([(byte)'P' or (byte)'F'] or [(byte)'P' or (byte)'F', (byte)' ', ..]))
        {
            return false;
        }

        line.IsStandardError = isError;
        line.IsPartial = text[TagLength - 1] == 'P';
        line.Text = Utf8Text.AfterSpace(text[TagLength..]);
        return true;
    }

    private void StripDockerObject(ref InputLine line)
    {
        try
        {
            var json = new IndexedJsonObject(line.Text, _members);
            if (json["log"u8] is { IsString: true } log && json["stream"u8] is { IsString: true } stream)
            {
                ReadOnlySpan<byte> text = log.Utf8;
                bool hasTime = TimeParser.TryReadRfc3339(json["time"u8].Utf8, out DateTimeOffset time, out _);
                line.Time = hasTime ? time : null;
                line.IsStandardError = stream.Raw.SequenceEqual("\"stderr\""u8);
                line.IsPartial = !text.EndsWith("\n"u8);
                line.Text = line.IsPartial ? text : text[..^1];
            }
        }
        catch (JsonException)
        {
            // A line with invalid JSON is left unchanged, and is shown as text.
        }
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
