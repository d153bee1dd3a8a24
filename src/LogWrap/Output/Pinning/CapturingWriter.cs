using System.Text;
using LogWrap.Terminals;

namespace LogWrap.Output;

/// <summary>
/// Replaces <see cref="Console.Out"/> or <see cref="Console.Error"/>, and queues the text that the program writes.
/// While the pane is shown, the text waits for the next frame. Otherwise it is written before the call returns.
/// </summary>
internal sealed class CapturingWriter(
    StandardStream stream, IConsoleDevice device, OutputQueue queue, WaitPolicy policy, Func<bool> isPaneShown)
    : TextWriter
{
    // Half of a surrogate pair cannot be encoded, so a trailing high surrogate is kept for the next write.
    private char? _highSurrogate;

    public override Encoding Encoding => device.Encoding;

    public override void Write(ReadOnlySpan<char> buffer)
    {
        ReadOnlySpan<char> text = _highSurrogate is char high ? string.Concat([high], buffer) : buffer;
        _highSurrogate = text is [.., char last] && char.IsHighSurrogate(last) ? last : null;
        text = _highSurrogate is null ? text : text[..^1];
        if (text.IsEmpty || !queue.TryWaitForSpace(WaitMode.Infinite, holdsConsoleLock: true))
        {
            return;
        }

        queue.Add(text, new BatchSegment(SegmentKind.ProgramText, stream, device.Encoding)
        {
            Colors = device.Colors,
            ThreadDuringCrash = policy.IsOtherThreadCrashing ? Environment.CurrentManagedThreadId : null,
        });

        // Check after adding, so that text which is not flushed here is certain to be written no later than the write
        // that removes the pane.
        if (!isPaneShown())
        {
            Flush();
        }
    }

    public override void Write(char value) => Write([value]);

    public override void Write(string? value) => Write(value.AsSpan());

    public override void Write(char[] buffer, int index, int count) => Write(buffer.AsSpan(index, count));

    // Queue the line and its newline together, so that no record can come between them.
    public override void WriteLine(ReadOnlySpan<char> buffer) => Write(string.Concat(buffer, NewLine));

    public override void WriteLine(string? value) => WriteLine(value.AsSpan());

    public override void Flush() =>
        queue.WaitForRound(WaitPolicy.ForFlush(dropsWhenFull: false), holdsConsoleLock: true);
}
