using System.Runtime.InteropServices;
using System.Text.Json;

namespace LogWrap.Tool.Json;

internal readonly record struct JsonMember(Range Name, Range Value, bool IsNameEscaped)
{
    /// <summary>Without its quotes.</summary>
    public int NameLength { get; } = Name.End.Value - Name.Start.Value - 2;
}

/// <summary>A line's object, whose members are found once and then looked up by name.</summary>
internal readonly ref struct JsonRecord
{
    // More than any logger writes, and it bounds the time of a look-up.
    private const int MostMembers = 4096;

    private readonly ReadOnlySpan<byte> _json;
    private readonly ReadOnlySpan<JsonMember> _members;

    /// <param name="json">Text that starts with a brace.</param>
    /// <param name="members">Where they are kept.</param>
    /// <exception cref="JsonException">It is not one valid object.</exception>
    public JsonRecord(ReadOnlySpan<byte> json, List<JsonMember> members)
    {
        members.Clear();
        for (var children = new JsonChildren(json); children.MoveNext();)
        {
            members.Add(members.Count < MostMembers
                ? new JsonMember(children.NameRange, children.ValueRange, children.Name.Raw.Contains((byte)'\\'))
                : throw new JsonException("Too many members."));
        }

        _json = json;
        _members = CollectionsMarshal.AsSpan(members);
    }

    public JsonSlice Whole => new(_json);

    public int Count => _members.Length;

    /// <summary>The first member of that name.</summary>
    public JsonSlice this[ReadOnlySpan<byte> name]
    {
        get
        {
            for (int index = 0; index < _members.Length; index++)
            {
                ref readonly JsonMember member = ref _members[index];
                bool matches = member.IsNameEscaped
                    ? name.SequenceEqual(new JsonSlice(_json[member.Name]).Utf8)
                    : member.NameLength == name.Length && name.SequenceEqual(_json[member.Name][1..^1]);
                if (matches)
                {
                    return new JsonSlice(_json[member.Value]);
                }
            }

            return default;
        }
    }

    public JsonSlice NameAt(int index) => new(_json[_members[index].Name]);

    public JsonSlice ValueAt(int index) => new(_json[_members[index].Value]);
}
