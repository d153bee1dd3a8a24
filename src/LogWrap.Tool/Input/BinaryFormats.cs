using System.Text;

namespace LogWrap.Tool.Input;

/// <summary>Recognises binary files by their first bytes, so that the tool can say what they are.</summary>
internal static class BinaryFormats
{
    // Each character of a signature stands for one byte. The command writes the file's contents to standard output.
    private static readonly (int Offset, string Signature, string Name, string? Command)[] Formats =
    [
        (0, "PK\u0003\u0004", "a zip archive", "unzip -p"),
        (0, "(\u00B5/\u00FD", "compressed with zstd", "zstd -dc"),
        (4, "1AY&SY", "compressed with bzip2", "bzip2 -dc"),
        (0, "\u00FD7zXZ\0", "compressed with xz", "xz -dc"),
        (0, "\u0004\"M\u0018", "compressed with LZ4", "lz4 -dc"),
        (0, "7z\u00BC\u00AF", "a 7-Zip archive", "7z e -so"),
        (257, "ustar\0", "a tar archive", "tar -xOf"),
        (257, "ustar  \0", "a tar archive", "tar -xOf"),
        (0, "\u007FELF", "a program or library (ELF)", null),
        (0, "MZ\u0090\0", "a Windows or .NET program or library", null),
        (0, "MZx\0", "a Windows program or library", null),
        (0, "\u00CF\u00FA\u00ED\u00FE", "a macOS program or library", null),
        (0, "\u00CA\u00FE\u00BA\u00BE", "a macOS or Java program", null),
    ];

    /// <exception cref="IOException">The bytes are the start of a binary file.</exception>
    public static void ThrowIfBinary(ReadOnlySpan<byte> start)
    {
        foreach ((int offset, string signature, string name, string? command) in Formats)
        {
            if (start.Length >= offset && start[offset..].StartsWith(Encoding.Latin1.GetBytes(signature)))
            {
                throw new IOException(command is null
                    ? $"it is {name}, not a log."
                    : $"it is {name}. Pipe it in with: {command} FILE | logwrap");
            }
        }
    }
}
