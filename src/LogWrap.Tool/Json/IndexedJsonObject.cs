using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.Json;

namespace LogWrap.Tool.Json;

internal readonly record struct JsonMember(JsonRange Name, JsonRange Value);

/// <summary>A JSON object whose members are located once, and can then be looked up without parsing it again.</summary>
internal readonly ref struct IndexedJsonObject
{
    // This is more members than any logger writes. The limit bounds the time of a look-up, which is a linear search.
    private const int MaxMembers = 4096;

    private readonly ReadOnlySpan<byte> _json;
    private readonly ReadOnlySpan<JsonMember> _members;

    /// <summary>Indexes text that starts with <c>{</c>. The list is cleared and reused to store the index.</summary>
    /// <exception cref="JsonException">The text is not exactly one valid object.</exception>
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

    /// <summary>The value of the first member with the given name, or an empty slice if there is none.</summary>
    public JsonSlice this[scoped ReadOnlySpan<byte> name]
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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<byte> NameAt(int index) => _members[index].Name.In(_json).Utf8;

    public JsonSlice ValueAt(int index) => _members[index].Value.In(_json);
}
