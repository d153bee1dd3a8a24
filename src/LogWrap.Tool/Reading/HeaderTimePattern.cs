using LogWrap.Tool.Formats;

namespace LogWrap.Tool.Reading;

/// <summary>
/// Remembers the format of the time that starts a record's header, such as <c>[00:00:00</c>. A later line that starts
/// in that format is a new record, even if it cannot be parsed, and must not be hidden with the previous record.
/// </summary>
internal sealed class HeaderTimePattern
{
    private readonly byte[] _time = new byte["[2026-12-21 12:00:01".Length];
    private int _length;

    // Whether a host put a time of its own before the header. The host then puts one before every line.
    private bool _hasHostTime;

    public void Learn(in TextHeader header, in InputLine line)
    {
        _hasHostTime = line.Time is not null && header.Time.Overlaps(line.Text);
        ReadOnlySpan<byte> text = OwnTextOf(line);
        bool isFirst = text.Overlaps(header.Time, out int start) && start <= 1;
        _length = isFirst && !header.IsFromPattern ? Math.Min(start + header.Time.Length, _time.Length) : 0;
        text[.._length].CopyTo(_time);
    }

    public bool Matches(in InputLine line) =>
        _length > 0 && TimeScanner.StartsWithShapeOf(OwnTextOf(line), _time.AsSpan(0, _length));

    private ReadOnlySpan<byte> OwnTextOf(in InputLine line) =>
        _hasHostTime || line.TextWithTime.IsEmpty ? line.Text : line.TextWithTime;
}
