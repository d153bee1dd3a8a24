using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>
/// How a record's header starts, if that is with its time. A line that starts alike is another record, even if it is
/// not understood, and must not be hidden as a part of this one.
/// </summary>
internal sealed class HeaderTimePattern
{
    private readonly byte[] _shape = new byte["[2026-12-21 12:00:01".Length];
    private int _length;
    private bool _includesPrefix;

    public void Note(in TextHeader header, in InputLine line)
    {
        _includesPrefix = !header.Time.Overlaps(line.Text);
        ReadOnlySpan<byte> text = _includesPrefix ? line.TextWithTime : line.Text;
        bool isFirst = text.Overlaps(header.Time, out int start) && start <= 1;
        _length = isFirst ? Math.Min(start + header.Time.Length, _shape.Length) : 0;
        TimeScanner.Of(text[.._length], _shape);
    }

    public bool Starts(in InputLine line) =>
        _length > 0 && TimeScanner.Matches(_includesPrefix ? line.TextWithTime : line.Text, _shape.AsSpan(0, _length));
}
