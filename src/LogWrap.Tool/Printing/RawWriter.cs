using LogWrap.Tool.Entries;
using LogWrap.Tool.Filtering;

namespace LogWrap.Tool.Printing;

/// <summary>Writes the input's own lines, for <c>--output raw</c>.</summary>
internal sealed class RawWriter(LineOutput output) : IEntryWriter
{
    private RawLine? _lastLine;

    public void Add(SelectedEntry selected)
    {
        foreach (RawLine line in selected.Entry.RawLines ?? [])
        {
            if (line.IsWritten)
            {
                continue;
            }

            // A file's last line may have no line ending, and must not run into the next file's first line.
            if (_lastLine is { Utf8: not [.., (byte)'\n' or (byte)'\r'] }
                && line.Utf8 is not [(byte)'\n' or (byte)'\r', ..])
            {
                output.EndLine(_lastLine.Encoding);
            }

            output.Write(line.Utf8, line.Encoding);
            (_lastLine, line.IsWritten) = (line, true);
        }
    }

    public void Flush() => output.Flush();
}
