using System.Text;
using System.Text.Json;
using CsCheck;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Tests;

public class JsonSyntaxTests
{
    [Fact]
    public void A_string_reads_as_the_base_library_reads_it()
    {
        string[] pieces = ["a", "u", "é", "😀", "0041", @"\\", @"\""", @"\/", @"\b", @"\f", @"\n", @"\r", @"\t", @"\u0000", @"\u00e9", @"\u20AC", @"\uFFFF", @"\uD83D\uDE00"];
        Gen.OneOfConst(pieces).Array[0, 6].Select(chosen => $"\"{string.Concat(chosen)}\"").Check(json => Assert.Equal(
            NullIfLibraryRefuses(() => JsonElement.Parse(json).GetString()),
            NullIfRefused(() => new IndexedJsonObject(Encoding.UTF8.GetBytes($"{{\"a\":{json}}}"), []).ValueAt(0).ToString())));
    }

    [Fact]
    public void An_object_has_the_members_and_the_faults_that_the_base_library_finds()
    {
        Gen<string> space = Gen.OneOfConst("", "", " ", "\r\n\t");
        Gen<string> text = Gen.OneOfConst("a", "é", "sixteen bytes ...", @"\\", @"\""", @"\n", @"\u00e9", "}").Array[0, 4].Select(chosen => $"\"{string.Concat(chosen)}\"");
        Gen<string> scalar = Gen.OneOf(text, Gen.OneOfConst("0", "-0", "12", "-1.50", "1e5", "2.5E-3", "1e+2", "true", "false", "null"));
        Gen<string> ObjectOf(Gen<string> value) => Gen.Select(space, text, space, value, space, (a, name, b, held, c) => $"{a}{name}{b}:{c}{held}{a}").Array[0, 3].Select(members => $"{{{string.Join(',', members)}}}");
        Gen<string> value = Gen.Recursive<string>((depth, inner) => depth > 2 ? scalar : Gen.OneOf(scalar, scalar, ObjectOf(inner), Gen.Select(inner.Array[0, 3], space, (items, gap) => $"[{gap}{string.Join(',', items)}]")));
        Gen<string> damage = Gen.OneOfConst("", "", "", " ", ",", ":", "\"", "\\", @"\u12", "{", "}", "[", "]", "0", "-", "+", ".", "e", "x", "\t", "\0", "\u001f", "\u007f", "//");

        Gen.Select(ObjectOf(value), Gen.Int[0, 1000], Gen.Int[0, 2], damage).Check(
            chosen =>
            {
                (string json, int place, int removed, string added) = chosen;
                int start = 1 + place % json.Length;
                AssertSameMembers(json[..start] + added + json[Math.Min(json.Length, start + removed)..]);
            },
            cases: 20_000);
    }

    [Theory]
    [InlineData(63, true)]
    [InlineData(64, false)]
    [InlineData(100_000, false)]
    public void Nesting_is_as_deep_as_the_base_library_allows(int arrays, bool isRead) =>
        Assert.Equal(isRead, AssertSameMembers($"{{\"a\":{new string('[', arrays)}{new string(']', arrays)}}}") is not null);

    private static string? AssertSameMembers(string json)
    {
        string? expected = NullIfLibraryRefuses(() => string.Join('|', JsonElement.Parse(json).EnumerateObject().Select(member => $"{member.Name}={member.Value.GetRawText()}")));
        Assert.Equal(expected, NullIfRefused(() =>
        {
            var record = new IndexedJsonObject(Encoding.UTF8.GetBytes(json), []);
            string[] members = new string[record.Count];
            for (int index = 0; index < members.Length; index++)
            {
                members[index] = $"{Encoding.UTF8.GetString(record.NameAt(index))}={Encoding.UTF8.GetString(record.ValueAt(index).Raw)}";
            }

            return string.Join('|', members);
        }));
        return expected;
    }

    private static string? NullIfRefused(Func<string?> read)
    {
        try
        {
            return read();
        }
        catch (JsonException)
        {
            return null;
        }
    }

    private static string? NullIfLibraryRefuses(Func<string?> read) => Record.Exception(read) is JsonException or InvalidOperationException ? null : read();
}
