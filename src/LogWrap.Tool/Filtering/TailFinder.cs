using System.Text;
using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;
using LogWrap.Tool.Reading;

namespace LogWrap.Tool.Filtering;

/// <summary>
/// Finds where --tail can start reading a file. It parses ever larger parts of the file's end, until a part holds
/// enough matches after its uncertain start, where a line may belong to a record that began earlier.
/// </summary>
/// <param name="filter">The filter that an entry must pass to count.</param>
/// <param name="count">The number of matches wanted.</param>
/// <param name="context">The number of entries wanted before the first match.</param>
/// <param name="readOptions">How the file is parsed.</param>
/// <param name="encoding">The value of --encoding, if the user gave that flag.</param>
internal sealed class TailFinder(
    EntryFilter filter, int count, int context, ReadOptions readOptions, Encoding? encoding)
{
    private const int Growth = 4;
    private const int ProbeLength = 4096;

    // Text that runs this far with no header is taken for plain text, and not for the end of one huge record.
    private const long MaxRecordLength = 4 * 1024 * 1024;

    /// <summary>The length of the first part that is tried.</summary>
    public long FirstLength { get; init; } = 64 * 1024;

    /// <summary>
    /// Whether the file is merged with others. If its records have no dates, it must then be read from its start, to
    /// count the midnights that it has passed.
    /// </summary>
    public bool IsMerged { get; init; }

    /// <summary>What has been learned from the file's start, which decides how its end is read too.</summary>
    public required LayoutLearner Layouts { get; init; }

    /// <summary>Returns the offset of a line to start at, which is 0 if the whole file has to be read.</summary>
    public long FindStart(string path)
    {
        try
        {
            // A pipe or a device has no length, and must not be opened here.
            long fileLength = InputFiles.LengthOf(path);
            return fileLength > Growth * FirstLength ? FindStart(path, fileLength) : 0;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // Reading the file from its start will report what is wrong with it.
            return 0;
        }
    }

    private long FindStart(string path, long fileLength)
    {
        using FileStream file = InputFiles.Open(path);
        if (!CanStartAtAnyLine(file))
        {
            return 0;
        }

        // The last part would be most of the file, which is then better read once than twice.
        for (long length = FirstLength; Growth * length < fileLength; length *= Growth)
        {
            if (NextLineStart(file, fileLength - length) is long start && HoldsEnough(path, start, length))
            {
                return start;
            }
        }

        return 0;
    }

    // Compressed data, a JSON array and a wide encoding can only be read from their start.
    private bool CanStartAtAnyLine(FileStream file)
    {
        ReadOnlySpan<byte> start = Probe(file, 0);
        BinaryFormats.ThrowIfBinary(start);
        bool hasMark = start.StartsWith(Encoding.UTF8.Preamble);
        bool isNarrow = encoding is null or UTF8Encoding || (encoding.IsSingleByte && !hasMark);
        return isNarrow && !start.Contains((byte)0)
            && !JsonArraySplitter.MayBeArray(start) && !PlainOrGzipReader.IsGzip(start);
    }

    private static long? NextLineStart(FileStream file, long offset)
    {
        ReadOnlySpan<byte> bytes = Probe(file, offset);
        for (; !bytes.IsEmpty && !bytes.ContainsAny((byte)'\n', (byte)'\r'); bytes = Probe(file, offset))
        {
            offset += bytes.Length;
        }

        // Zero bytes mean that a part of the file is in UTF-16.
        int lineFeed = bytes.IndexOf((byte)'\n');
        int end = lineFeed >= 0 ? lineFeed : bytes.IndexOf((byte)'\r');
        return end < 0 || Probe(file, offset + end).Contains((byte)0) ? null : offset + end + 1;
    }

    private static ReadOnlySpan<byte> Probe(FileStream file, long offset)
    {
        byte[] buffer = new byte[ProbeLength];
        return buffer.AsSpan(0, RandomAccess.Read(file.SafeFileHandle, buffer, offset));
    }

    /// <summary>
    /// Whether the part has enough matches after its last uncertain entry. An entry is uncertain if it may really be
    /// the rest of a record that began before the part. Containers' lines interleave, so a container's text is
    /// uncertain until that container has started a record.
    /// </summary>
    private bool HoldsEnough(string path, long start, long length)
    {
        HashSet<string?> sourcesWithRecords = [];
        long certainEntries = 0;
        long matches = 0;
        using var input = new LogInput(path, follows: false, encoding, start);
        foreach (Entry entry in new LogReader(input, new LogParser(readOptions, Layouts), label: null).ReadToEnd())
        {
            if (IsMerged && entry.TimeText is not null)
            {
                return false;
            }

            // Even the first record is uncertain, since it may be JSON inside an earlier record.
            bool isRecord = entry is { Kind: EntryKind.Record, MayBeData: false };
            bool isFirstRecord = isRecord && sourcesWithRecords.Count == 0;
            bool mayContinueRecord =
                !isRecord && length < MaxRecordLength && !sourcesWithRecords.Contains(entry.Source);
            if (isFirstRecord || mayContinueRecord)
            {
                (certainEntries, matches) = (0, 0);
            }
            else if (++certainEntries > context && filter.Allows(entry))
            {
                matches++;
            }

            if (isRecord)
            {
                sourcesWithRecords.Add(entry.Source);
            }
        }

        // With no match wanted, the last record must still be whole, because --follow may continue it.
        return matches >= count && certainEntries > 0;
    }
}
