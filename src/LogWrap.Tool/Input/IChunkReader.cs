using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>The result of reading a chunk of input.</summary>
internal enum InputStatus
{
    /// <summary>A chunk was read, and more may follow at once.</summary>
    Data,

    /// <summary>A pipe or a followed file has nothing new yet.</summary>
    Waiting,

    /// <summary>A followed file was replaced. The next chunk is the start of a new log.</summary>
    Replaced,

    /// <summary>A followed file was truncated. The next chunk is the start of a new log.</summary>
    Truncated,

    Ended,
}

/// <summary>Reads a file or a pipe as chunks of UTF-8, which may start and end anywhere in a line.</summary>
internal interface IChunkReader : IDisposable
{
    /// <summary>The encoding that the input starts in, or null if that is UTF-8 or is not known yet.</summary>
    Encoding? ConvertedFrom { get; }

    /// <summary>Reads the next chunk, which may point into the buffer. A chunk can come with any status.</summary>
    /// <exception cref="IOException">The input cannot be read.</exception>
    InputStatus Read(Span<byte> buffer, out ReadOnlySpan<byte> utf8);
}
