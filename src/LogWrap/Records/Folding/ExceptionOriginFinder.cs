using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>What was thrown, and where.</summary>
/// <param name="Type">The full name of the outermost exception's type, or null if the text has none.</param>
/// <param name="Frame">The program's own frame that is nearest to the throw, as folding shows it, or null.</param>
internal readonly record struct ExceptionOrigin(string? Type, string? Frame);

/// <summary>Finds an exception's origin by the rules of folding. An instance serves one thread.</summary>
/// <param name="libraries">The namespaces whose frames are not the program's own.</param>
internal sealed class ExceptionOriginFinder(IReadOnlyList<string> libraries)
{
    private readonly RecordDraft _exception = new();
    private readonly RecordDraft _frame = new();
    private SourceDirectories _directories;

    public ExceptionOrigin Find(ReadOnlySpan<char> exception)
    {
        _exception.Clear();
        _exception.AppendText(exception);
        var lines = new StackTraceLines(_exception.Finish());
        _ = new StackTraceReader(_exception, ref lines).Read();
        FrameSelector.Classify(ref lines, libraries, ref _directories);

        string? type = null;
        string? frame = null;
        for (int index = 0; index < lines.Count && frame is null; index++)
        {
            if (lines[index].Kind == StackTraceLineKind.Header)
            {
                ExceptionHeader header = lines.HeaderAt(index);
                type ??= lines.TextOf(index)[header.Start..header.End].ToString();
            }
            else if (lines[index].Kind == StackTraceLineKind.OwnFrame)
            {
                frame = Shorten(lines.FrameAt(index));
            }
        }

        lines.Dispose();
        return new ExceptionOrigin(type, frame);
    }

    private string Shorten(FrameLine frame)
    {
        var name = MethodName.Of(frame.Signature);
        ReadOnlySpan<char> file = SourceDirectories.FileName(frame.Path);
        _frame.Clear();
        new FoldedRowWriter(_frame).AppendFrame(frame, name, DottedName.LastPartStart(name.Type), file, isOwn: true);
        return _frame.Text.Span.TrimStart()["at ".Length..].ToString();
    }
}
