using System.IO.Compression;
using System.Text;

namespace LogWrap.Terminal.Tests.Harness;

internal static class Gzip
{
    public static byte[] Compress(string text)
    {
        using var compressed = new MemoryStream();
        using (var gzip = new GZipStream(compressed, CompressionLevel.Optimal))
        {
            gzip.Write(Encoding.UTF8.GetBytes(text));
        }

        return compressed.ToArray();
    }
}
