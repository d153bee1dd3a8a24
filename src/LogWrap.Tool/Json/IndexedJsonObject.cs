using System.Runtime.InteropServices;
using System.Text.Json;

namespace LogWrap.Tool.Json;

internal readonly record struct JsonMember(JsonRange Name, JsonRange Value);

/// <summary>A line's object, whose members are found once and then looked up by name.</summary>
internal readonly ref struct IndexedJsonObject
{
    // More than any logger writes, and it bounds the time of a look-up.
    private const int MaxMembers = 4096;

    private readonly ReadOnlySpan<byte> _json;
    private readonly ReadOnlySpan<JsonMember> _members;

    /// <param name="json">Text that starts with a brace.</param>
    /// <param name="members">Where they are kept.</param>
    /// <exception cref="JsonException">It is not one valid object.</exception>
    public IndexedJsonObject(ReadOnlySpan<byte> json, List<JsonMember> members)
    {
        members.Clear();
        var children = new JsonEnumerator(json);
        while (children.MoveNext())
        {
            members.Add(members.Count < MaxMembers
                ? new JsonMember(children.NameRange, children.ValueRange)
                : throw new JsonException("Too many members."));
        }

        if (children.IsFollowedByText)
        {
            throw new JsonException("Text follows the object.");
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
                bool mayMatch = member.Name.Length == name.Length + "\"\"".Length || member.Name.IsEscaped;
                if (mayMatch && name.SequenceEqual(NameAt(index)))
                {
                    return member.Value.In(_json);
                }
            }

            return default;
        }
    }

    public ReadOnlySpan<byte> NameAt(int index) => _members[index].Name.In(_json).Utf8;

    public JsonSlice ValueAt(int index) => _members[index].Value.In(_json);
}
