using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Takes the place of one of <see cref="Console"/>'s writers, and queues what the program writes to it.
/// </summary>
/// <param name="stream">The stream that it stands for.</param>
/// <param name="device">Tells the encoding and the colours.</param>
/// <param name="queue">Where the text goes.</param>
/// <param name="isPaneShown">
/// Tells whether text may wait for a frame. Otherwise it is written before a call returns.
/// </param>
internal sealed class CapturingWriter(
    StandardStream stream, IConsoleDevice device, OutputQueue queue, Func<bool> isPaneShown) : TextWriter
{
    // Half of a pair cannot be encoded, so it waits for the other.
    private char? _highSurrogate;

    public override Encoding Encoding => device.Encoding;

    public override void Write(ReadOnlySpan<char> buffer)
    {
        ReadOnlySpan<char> text = _highSurrogate is char high ? string.Concat([high], buffer) : buffer;
        _highSurrogate = text is [.., char last] && char.IsHighSurrogate(last) ? last : null;
        text = _highSurrogate is null ? text : text[..^1];
        if (text.IsEmpty || !queue.TryWaitForSpace(WaitMode.Infinite, holdsConsole: true))
        {
            return;
        }

        queue.Add(text, new BatchSegment(SegmentKind.ProgramText, stream, device.Encoding) { Colors = device.Colors });

        // Asked after adding, so that text which does not wait is sure to be in the round that takes the pane away.
        if (!isPaneShown())
        {
            Flush();
        }
    }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    // In one piece, so that no record comes between a line and its end.
    public override void WriteLine(ReadOnlySpan<char> buffer) => Write(string.Concat(buffer, NewLine));

    public override void WriteLine(string? value) => WriteLine(value.AsSpan());

    public override void Flush() => queue.WaitForRound(WaitPolicy.ForFlush(drops: false), holdsConsole: true);
}
