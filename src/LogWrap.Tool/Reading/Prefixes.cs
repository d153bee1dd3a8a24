using System.Buffers;
using System.Text.Json;
using LogWrap.Tool.Formats;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Reading;

/// <summary>Takes off what docker, kubectl and the container runtimes put around a line.</summary>
internal sealed class Prefixes
{
    private const int LongestName = 256;

    private static readonly SearchValues<byte> InName =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789._-"u8);

    private readonly List<JsonMember> _members = [];

    /// <summary>Takes docker compose's <c>NAME | </c>, or kubectl's <c>[pod/NAME/CONTAINER] </c>.</summary>
    public static void TakeName(ref Line line)
    {
        ReadOnlySpan<byte> text = line.Text;
        ReadOnlySpan<byte> start = text[..Math.Min(text.Length, LongestName)];
        if (start.StartsWith("[pod/"u8) && start.IndexOfAny("] "u8) is > 0 and int close && start[close] == ']')
        {
            line.Name = text["[pod/".Length..close];
            line.Text = AfterSpace(text[(close + 1)..]);
        }
        else if (start.IndexOfAnyExcept(InName) is > 0 and int end && start[end] == ' '
            && text[end..].TrimStart((byte)' ') is ([(byte)'|'] or [(byte)'|', (byte)' ', ..]) and var bar)
        {
            line.Name = text[..end];
            line.Text = AfterSpace(bar[1..]);
        }
    }

    /// <summary>Takes a time and CRI's stream and tag after it, or the object of Docker's json-file.</summary>
    public void TakeEnvelope(ref Line line)
    {
        ReadOnlySpan<byte> text = line.Text;
        if (text.StartsWith("{\"log\":"u8))
        {
            TakeDockerObject(ref line);
        }
        else if (Times.TryReadRfc3339(text, out DateTimeOffset time, out int length)
            && text[length..] is [] or [(byte)' ', ..])
        {
            line.Time = time;
            line.Text = AfterSpace(text[length..]);
            line.TextWithTime = TryTakeCriTag(ref line) ? default : text;
        }
    }

    private static bool TryTakeCriTag(ref Line line)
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
        line.Text = AfterSpace(text[Length..]);
        return true;
    }

    private void TakeDockerObject(ref Line line)
    {
        try
        {
            var json = new JsonRecord(line.Text, _members);
            if (json["log"u8] is { IsString: true } log && json["stream"u8] is { IsString: true } stream)
            {
                ReadOnlySpan<byte> text = log.Utf8;
                line.Time = Times.TryReadRfc3339(json["time"u8].Utf8, out DateTimeOffset time, out _) ? time : null;
                line.IsFromError = stream.Raw.SequenceEqual("\"stderr\""u8);
                line.IsPartial = !text.EndsWith("\n"u8);
                line.Text = line.IsPartial ? text : text[..^1];
            }
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            // It is shown as text.
        }
    }

    private static ReadOnlySpan<byte> AfterSpace(ReadOnlySpan<byte> text) => text is [(byte)' ', ..] ? text[1..] : text;
}
