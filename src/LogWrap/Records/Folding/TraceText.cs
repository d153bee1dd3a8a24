using LogWrap.Buffers;
using LogWrap.Reading;

namespace LogWrap.Records;

/// <summary>The wording and the styles of a folded trace's own rows.</summary>
internal struct TraceText(Draft draft, bool color)
{
    // One code a sequence and no full reset, for Microsoft's legacy parser and for the theme's colour around these.
    private const string Bold = "\e[1m";
    private const string Dim = "\e[2m";
    private const string Normal = "\e[22m";

    private string? _workingDirectory;

    public void AppendFrame(Frame frame, bool isOwn)
    {
        AppendIndentation(frame.Indentation);
        AppendStyle(isOwn ? "" : Dim);
        draft.Text.Append("at ");
        AppendStyle(isOwn ? Bold : "");
        CSharpNames.AppendMethod(frame.Method, ref draft.Text);
        if (isOwn)
        {
            Close();
            draft.Text.Append('(');
            CSharpNames.AppendParameters(frame.Parameters, ref draft.Text);
            draft.Text.Append(')');
        }

        if (!frame.Path.IsEmpty)
        {
            draft.Text.Append(' ');
            draft.Text.Append(Relative(frame.Path));
            draft.Text.Append(':');
            draft.Text.Append(frame.LineNumber);
        }

        AppendStyle(isOwn ? "" : Normal);
    }

    public readonly void AppendRun(Frame first, int count, ReadOnlySpan<char> library, bool hasOthers)
    {
        StartCount(first);
        draft.Text.AppendNumber(count);
        draft.Text.Append(count == 1 ? " frame in " : " frames in ");
        draft.Text.Append(library);
        draft.Text.Append(hasOthers ? " and others" : "");
        Close();
    }

    public readonly void AppendRepeats(Frame first, int length, int repeats)
    {
        StartCount(first);
        if (length > 1)
        {
            draft.Text.Append("last ");
            draft.Text.AppendNumber(length);
            draft.Text.Append(" frames ");
        }

        draft.Text.Append("repeated ");
        draft.Text.AppendNumber(repeats);
        draft.Text.Append(repeats == 1 ? " more time" : " more times");
        Close();
    }

    public readonly void AppendDim(ReadOnlySpan<char> text)
    {
        ReadOnlySpan<char> words = text.TrimStart(' ');
        AppendIndentation(text[..^words.Length]);
        AppendStyle(Dim);
        draft.Text.Append(words);
        Close();
    }

    public readonly void OpenBold() => AppendStyle(Bold);

    public readonly void Close() => AppendStyle(Normal);

    private readonly void StartCount(Frame first)
    {
        AppendIndentation(first.Indentation);
        AppendStyle(Dim);
        draft.Text.Append("... ");
    }

    // In the Pretty layout, frames are one step inside their exception.
    private readonly void AppendIndentation(ReadOnlySpan<char> own) =>
        draft.Text.Append(draft.OpenBlock.IsPretty ? "  " : own);

    private readonly void AppendStyle(string sequence)
    {
        if (color && sequence.Length > 0)
        {
            draft.TryAppendStyle(sequence, closes: false);
        }
    }

    // The root is no folder to be relative to: a path would only lose its first slash.
    private ReadOnlySpan<char> Relative(ReadOnlySpan<char> path)
    {
        ReadOnlySpan<char> folder = (_workingDirectory ??= WorkingDirectory()).AsSpan().TrimEnd(@"/\");
        var comparison = OperatingSystem.IsWindows() ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal;
        bool sharesStart = !folder.IsEmpty && path.StartsWith(folder, comparison);
        return sharesStart && path[folder.Length..] is ['/' or '\\', _, ..] ? path[(folder.Length + 1)..] : path;
    }

    private static string WorkingDirectory()
    {
        try
        {
            return Environment.CurrentDirectory;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It has been deleted, or may not be read.
            return "";
        }
    }
}
