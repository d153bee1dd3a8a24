using System.Text;
using LogWrap.Unicode;

namespace LogWrap.Terminals;

/// <summary>
/// Keeps rows within their width in a non-Unicode encoding. Such an encoding writes <c>?</c> for each UTF-16 unit that
/// it cannot encode, so a zero-width mark or a multi-part emoji would make its row overflow.
/// </summary>
internal static class LegacyEncoding
{
    private const char Ellipsis = '…';

    private static Tuple<Encoding, Encoding>? s_cachedProbe;

    /// <summary>Returns the writer's encoding, or null if the writer cannot report it.</summary>
    public static Encoding? EncodingOf(TextWriter writer)
    {
        try
        {
            return writer.Encoding;
        }
        catch (Exception)
        {
            // A custom writer's Encoding may throw, because nothing else may ever have read it.
            return null;
        }
    }

    /// <summary>Shortens, in place, each grapheme cluster that encoding would widen, to at most one char.</summary>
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
            GraphemeCluster cluster =
                char.IsControl(text[index]) ? new(1, 1, default) : GraphemeCluster.Read(text[index..]);
            ReadOnlySpan<char> shown = SubstituteFor(text.Slice(index, cluster.Length), cluster.Width, encoding);
            shown.CopyTo(text[kept..]);
            kept += shown.Length;
            index += cluster.Length;
        }

        return kept;
    }

    private static bool IsUnicode(Encoding encoding) => encoding.CodePage is 65001 or 1200 or 1201 or 12000 or 12001;

    // A single visible character is left unchanged, because the encoding may have a best-fit replacement for it.
    private static ReadOnlySpan<char> SubstituteFor(ReadOnlySpan<char> cluster, int width, Encoding encoding)
    {
        bool isOneVisibleChar = cluster is [not Ellipsis] && width > 0;
        return isOneVisibleChar || CanEncode(cluster, encoding) ? cluster
            : width == 0 ? ""
            : cluster[0] == Ellipsis ? "."
            : char.IsSurrogate(cluster[0]) ? "?"
            : cluster[..1];
    }

    private static bool CanEncode(ReadOnlySpan<char> cluster, Encoding encoding)
    {
        if (s_cachedProbe is not { } cached || cached.Item1 != encoding)
        {
            var probe = (Encoding)encoding.Clone();
            probe.EncoderFallback = new EncoderReplacementFallback("");
            s_cachedProbe = cached = new(encoding, probe);
        }

        for (int index = 0, length; index < cluster.Length; index += length)
        {
            Rune.DecodeFromUtf16(cluster[index..], out _, out length);
            if (cached.Item2.GetByteCount(cluster.Slice(index, length)) == 0)
            {
                return false;
            }
        }

        return true;
    }
}
