using System.Text.Json;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Input;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Reading;

/// <summary>Takes off the time and the stream that docker, kubectl and the runtimes put around a line.</summary>
internal sealed class EnvelopeReader
{
    // Docker keeps a long line in pieces of this length, and its -t puts the time before each.
    private const int DockerPiece = 16 * 1024;

    private readonly List<JsonMember> _members = [];
    private readonly LineBuffer _joined = new();

    /// <summary>Takes a time and CRI's stream and tag after it, or the object of Docker's json-file.</summary>
    public void Take(ref InputLine line)
    {
        ReadOnlySpan<byte> text = line.Text;
        if (text.StartsWith("{\"log\":"u8))
        {
            TakeDockerObject(ref line);
        }
        else if (TimeParser.TryReadRfc3339(text, out DateTimeOffset time, out int length)
            && text[length..] is [] or [(byte)' ', ..])
        {
            line.Time = time;
            line.Text = WithoutRepeatedTimes(Utf8Text.AfterSpace(text[length..]));
            line.TextWithTime = TryTakeCriTag(ref line) ? default : text;
        }
    }

    private static bool TryTakeCriTag(ref InputLine line)
    {
        const int Length = 8;
        ReadOnlySpan<byte> text = line.Text;
        bool isError = text.StartsWith("stderr "u8);
        if (!(isError || text.StartsWith("stdout "u8))
            || text[(Length - 1)..] is not ([(byte)'P' or (byte)'F'] or [(byte)'P' or (byte)'F', (byte)' ', ..]))
        {
            return false;
        }

        line.IsFromError = isError;
        line.IsPartial = text[Length - 1] == 'P';
        line.Text = Utf8Text.AfterSpace(text[Length..]);
        return true;
    }

    private void TakeDockerObject(ref InputLine line)
    {
        try
        {
            var json = new IndexedJsonObject(line.Text, _members);
            if (json["log"u8] is { IsString: true } log && json["stream"u8] is { IsString: true } stream)
            {
                ReadOnlySpan<byte> text = log.Utf8;
                line.Time = TimeParser.TryReadRfc3339(json["time"u8].Utf8, out DateTimeOffset time, out _) ? time : null;
                line.IsFromError = stream.Raw.SequenceEqual("\"stderr\""u8);
                line.IsPartial = !text.EndsWith("\n"u8);
                line.Text = line.IsPartial ? text : text[..^1];
            }
        }
        catch (JsonException)
        {
            // It is shown as text.
        }
    }

    private ReadOnlySpan<byte> WithoutRepeatedTimes(ReadOnlySpan<byte> text)
    {
        _joined.Clear();
        while (text.Length > DockerPiece && TimeParser.TryReadRfc3339(text[DockerPiece..], out _, out int length))
        {
            _joined.Append(text[..DockerPiece]);
            text = Utf8Text.AfterSpace(text[(DockerPiece + length)..]);
        }

        if (_joined.IsEmpty)
        {
            return text;
        }

        _joined.Append(text);
        return _joined.Span;
    }
}
