using CsCheck;
using LogWrap.Ansi;
using LogWrap.Wrapping;

namespace LogWrap.Tests.Wrapping;

public class WrapPropertyTests
{
    private static readonly Gen<int> Width = Gen.Frequency((4, Gen.Int[1, 12]), (4, Gen.Int[1, 50]), (1, Gen.Const(int.MaxValue)));
    private static readonly Gen<int> Indent = Gen.Frequency((3, Gen.Const(0)), (2, Gen.Int[0, 14]));
    private static readonly Gen<bool> Seldom = Gen.Int[0, 3].Select(n => n == 0);

    private static readonly Gen<WrapOptions> Options = Gen.Select(
        Indent, Indent, Gen.Bool, Gen.Enum<LongWords>(), Seldom, Seldom,
        (first, indent, follow, longWords, hyphens, spaceFits) => new WrapOptions
        {
            FirstLineIndent = first,
            Indent = indent,
            FollowIndentation = follow,
            LongWords = longWords,
            BreakOnHyphens = hyphens,
            SpaceMustFit = spaceFits,
        });

    [Fact]
    public void No_line_is_too_wide() => ForAnyText(Invariants.LinesFit);

    [Fact]
    public void No_visible_character_is_lost_or_reordered() => ForAnyText(Invariants.NothingVisibleIsLost);

    [Fact]
    public void Height_is_the_count_at_any_point_and_Reset_starts_over() => ForAnyText(Invariants.HeightIsTheCount);

    [Fact]
    public void The_vectorised_path_equals_the_general_one() => ForAnyText(Invariants.VectorisedEqualsGeneral, cases: 30_000);

    [Fact]
    public void The_paths_agree_wherever_the_first_other_character_falls() =>
        Gen.Select(Texts.Ascii, Gen.OneOfConst("\u0301", "\uFE0F\u20E3", "漢", "。", "é", "\t", "\n", "\e[1m", "\uD800", "\u3000"), Gen.Int[1, 40], Options).Check(
            input =>
            {
                (string text, string other, int width, WrapOptions options) = input;
                for (int index = 0; index <= text.Length; index++)
                {
                    Invariants.VectorisedEqualsGeneral(text.Insert(index, other), width, options);
                }
            },
            cases: 400);

    [Fact]
    public void The_paths_agree_where_a_break_is_forbidden() =>
        Gen.Select(Texts.Ascii.Where(text => text.Length > 0), Gen.Int[1, 30], Gen.Int[0, 35], Gen.Enum<LongWords>()).Check(
            input =>
            {
                (string text, int room, int noBreakUntil, LongWords longWords) = input;
                var rules = new FitOptions(longWords);
                Assert.Equal(
                    new LineFitter(text, rules with { UsesFastPaths = false }).Fit(start: 0, room, noBreakUntil),
                    new LineFitter(text, rules).Fit(start: 0, room, noBreakUntil));
            },
            cases: 30_000);

    [Fact]
    public void The_paths_agree_on_every_character()
    {
        for (int c = 0; c <= char.MaxValue; c++)
        {
            Invariants.VectorisedEqualsGeneral($"é{(char)c}{(char)c} é{(char)c}漢{(char)c}é", 3 + c % 7, default);
        }
    }

    [Fact]
    public void The_escape_scanner_matches_the_grammar() => Texts.Any.Check(Invariants.ScannerMatchesTheGrammar);

    [Fact]
    public void Adding_colour_moves_no_break() => Gen.Select(Texts.Any, Width, Options, Gen.Int).Check(input =>
    {
        (string text, int width, WrapOptions options, int seed) = input;
        const string Added = "\e[35;0;35m";
        var random = new Random(seed);
        string colored = "";
        for (int index = 0, length; index < text.Length; index += length)
        {
            // Anywhere, inside a cluster too, but for the middle of a sequence, a surrogate pair or a CRLF.
            bool isPair = char.IsSurrogatePair(text, index) || text.AsSpan(index).StartsWith("\r\n");
            length = Math.Max(isPair ? 2 : 1, EscapeSequence.Length(text.AsSpan(index)));
            colored += (random.Next(3) == 0 ? Added : "") + text[index..(index + length)];
        }

        TextAssert.Lines(Describe(text), Describe(colored + Added));

        IEnumerable<string> Describe(string source) =>
            Wrap.Lines(source, width, options).Select(line => $"{line.Indent} {line.Width} {line.Text.Replace(Added, "", StringComparison.Ordinal)}");
    });

    [Fact]
    public void Plain_words_wrap_as_a_textbook_greedy_fill() => Gen.Select(Gen.String[Gen.Char['!', '~'], 1, 14].Array[1, 25], Gen.Int[1, 30]).Check(input =>
    {
        (string[] words, int width) = input;
        List<string> expected = [];
        foreach (string word in words)
        {
            if (expected.Count > 0 && expected[^1].Length + 1 + word.Length <= width)
            {
                expected[^1] += " " + word;
            }
            else
            {
                expected.AddRange(word.Chunk(width).Select(piece => new string(piece)));
            }
        }

        TextAssert.Lines(expected, Wrap.Lines(string.Join(' ', words), width).Select(line => line.Text));
    });

    private static void ForAnyText(Action<string, int, WrapOptions> check, int cases = 5000) =>
        Gen.Select(Texts.Any, Width, Options).Check(input => check(input.Item1, input.Item2, input.Item3), cases);
}
