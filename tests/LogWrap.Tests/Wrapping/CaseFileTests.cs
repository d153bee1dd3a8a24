using System.Text.Json;
using System.Text.Json.Serialization;

namespace LogWrap.Tests.Wrapping;

public class CaseFileTests
{
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        Converters = { new JsonStringEnumConverter() },
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
    };

    private static readonly Dictionary<string, Case> Cases = Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "Cases"))
        .SelectMany(File.ReadLines)
        .Select(line => JsonSerializer.Deserialize<Case>(line, Json)!)
        .ToDictionary(example => example.Name);

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Gives_the_listed_lines(string name)
    {
        Case example = Cases[name];
        TextAssert.Lines(example.Lines, Wrap.Lines(example.Text, example.Width, example.Options).Select(line => line.Text));
        Assert.Equal(example.Lines.Length, TextWrap.Height(example.Text, example.Width, example.Options));
    }

    private sealed record Case(string Name, string Text, int Width, WrapOptions Options, string[] Lines);
}
