using System.Text;
using LogWrap.Unicode;

namespace LogWrap.Terminals;

/// <summary>
/// An encoding that lacks a character writes a <c>?</c> for each of its UTF-16 units, so a mark of no width, or an
/// emoji of several parts, would make its row overflow.
/// </summary>
internal static class LegacyEncoding
{
    private const char Ellipsis = '…';

    private static Tuple<Encoding, Encoding>? s_lastDropping;

    /// <summary>Null if the writer does not know.</summary>
    public static Encoding? Of(TextWriter writer)
    {
        try
        {
            return writer.Encoding;
        }
        catch (Exception)
        {
            // The program's own writer may never have been asked before.
            return null;
        }
    }

    /// <summary>Shortens each cluster that the encoding would widen to one character, or to none.</summary>
    /// <returns>The text's new length.</returns>
    public static int Fit(Span<char> text, Encoding? encoding)
    {
        if (encoding is null || IsUnicode(encoding) || Ascii.IsValid(text))
        {
            return text.Length;
        }

        int kept = 0;
        for (int index = 0; index < text.Length;)
        {
            Cluster cluster = char.IsControl(text[index]) ? new(1, 1, default) : Cluster.Read(text[index..]);
            ReadOnlySpan<char> shown = StandIn(text.Slice(index, cluster.Length), cluster.Width, encoding);
            shown.CopyTo(text[kept..]);
            kept += shown.Length;
            index += cluster.Length;
        }

        return kept;
    }

    private static bool IsUnicode(Encoding encoding) => encoding.CodePage is 65001 or 1200 or 1201 or 12000 or 12001;

    // One visible character is left to the encoding, which may know a likeness of it.
    private static ReadOnlySpan<char> StandIn(ReadOnlySpan<char> cluster, int width, Encoding encoding)
    {
        bool isOneCell = cluster is [not Ellipsis] && width > 0;
        return isOneCell || CanEncode(cluster, encoding) ? cluster
            : width == 0 ? ""
            : cluster[0] == Ellipsis ? "."
            : char.IsSurrogate(cluster[0]) ? "?"
            : cluster[..1];
    }

    private static bool CanEncode(ReadOnlySpan<char> cluster, Encoding encoding)
    {
        if (s_lastDropping is not { } last || last.Item1 != encoding)
        {
            var dropping = (Encoding)encoding.Clone();
            dropping.EncoderFallback = new EncoderReplacementFallback("");
            s_lastDropping = last = new(encoding, dropping);
        }

        for (int index = 0, length; index < cluster.Length; index += length)
        {
            Rune.DecodeFromUtf16(cluster[index..], out _, out length);
            if (last.Item2.GetByteCount(cluster.Slice(index, length)) == 0)
            {
                return false;
            }
        }

        return true;
    }
}
