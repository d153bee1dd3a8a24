using LogWrap.Records;
using LogWrap.Unicode;

namespace LogWrap.Tests.Unicode;

/// <summary>The sets that the source spells out character by character.</summary>
public class CharacterSetTests
{
    private static readonly char[] All = [.. Enumerable.Range(0, char.MaxValue + 1).Select(code => (char)code)];

    [Theory]
    [InlineData(1)]
    [InlineData(32)]
    [InlineData(40)]
    public void Printable_ASCII_is_space_to_tilde_in_short_and_long_text(int length) => Assert.Equal(
        All.Where(c => c is >= ' ' and <= '~'), All.Where(c => PrintableAscii.RunEnd(c.ToString().PadLeft(length), 0) == length));

    [Theory]
    [InlineData(1)]
    [InlineData(40)]
    public void Short_and_long_copies_take_the_same_characters(int length) => Assert.Equal(
        All.Where(c => c is >= ' ' and <= '~'), All.Where(c => PrintableAscii.TryCopy(c.ToString().PadLeft(length), new char[length])));

    [Fact]
    public void Line_ends_are_those_of_the_base_library() => Assert.Equal(
        All.Where(c => $"{c}".ReplaceLineEndings("") == ""), All.Where(c => LineEnds.IndexIn($"a\u00e9{c}") == 2));

    [Fact]
    public void What_is_escaped_is_the_controls_the_bidi_formats_and_the_solid_space() => Assert.Equal(
        All.Where(c => (char.IsControl(c) && c is not ('\t' or '\r' or '\n')) || c is (>= '\u202A' and <= '\u202E') or (>= '\u2066' and <= '\u2069') or '\uFDD0'),
        All.Where(c => Escaper.SafeLength([c]) == 0));
}
