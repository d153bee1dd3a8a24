using System.Runtime.InteropServices;

namespace LogWrap.Tool.Summarizing;

/// <summary>
/// Counts times in bounded memory, without knowing their range beforehand. Whenever there are too many buckets, their
/// length is doubled.
/// </summary>
internal sealed class TimeHistogram
{
    private const int MaxBuckets = 128;

    // A bucket is 2 to the power of _shift ticks long, and its key is its start divided by that length.
    private Dictionary<long, long> _buckets = [];
    private int _shift;

    public DateTimeOffset? First { get; private set; }

    public DateTimeOffset? Last { get; private set; }

    public void Add(DateTimeOffset time)
    {
        Include(time);
        Count(time.UtcTicks, 1);
    }

    public void Add(TimeHistogram other)
    {
        Include(other.First);
        Include(other.Last);
        Rescale(Math.Max(_shift, other._shift));
        foreach ((long key, long count) in other._buckets)
        {
            Count(key << other._shift, count);
        }
    }

    /// <summary>Divides a range that holds all the times into equal parts, and returns the count in each.</summary>
    public double[] Divide(DateTimeOffset start, DateTimeOffset end, int parts)
    {
        double[] counts = new double[parts];
        double partLength = (end.UtcTicks - start.UtcTicks + 1.0) / parts;
        foreach ((long key, long count) in _buckets)
        {
            // A bucket that lies in several parts is shared among them.
            double from = (Math.Max(key << _shift, First!.Value.UtcTicks) - start.UtcTicks) / partLength;
            double to = (Math.Min((key + 1) << _shift, Last!.Value.UtcTicks + 1) - start.UtcTicks) / partLength;
            int first = Math.Min((int)from, parts - 1);
            int last = _shift == 0 ? first : Math.Clamp((int)Math.Ceiling(to) - 1, first, parts - 1);
            for (int part = first; part <= last; part++)
            {
                double share = first == last ? 1 : (Math.Min(to, part + 1) - Math.Max(from, part)) / (to - from);
                counts[part] += count * share;
            }
        }

        return counts;
    }

    private void Include(DateTimeOffset? time)
    {
        First = First is null || time < First ? time : First;
        Last = Last is null || time > Last ? time : Last;
    }

    private void Count(long ticks, long count)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(_buckets, ticks >> _shift, out _) += count;
        while (_buckets.Count > MaxBuckets)
        {
            Rescale(_shift + 1);
        }
    }

    private void Rescale(int shift)
    {
        Dictionary<long, long> longer = [];
        foreach ((long key, long count) in _buckets)
        {
            CollectionsMarshal.GetValueRefOrAddDefault(longer, key >> (shift - _shift), out _) += count;
        }

        (_buckets, _shift) = (longer, shift);
    }
}
