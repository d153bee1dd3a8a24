using System.Runtime.CompilerServices;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>The members of one object by their roles. The first to ask for a role has it.</summary>
internal ref struct JsonRoleMap(ReadOnlySpan<byte> json, JsonKeys keys)
{
    private readonly ReadOnlySpan<byte> _json = json;
    private Places _places;

    public readonly JsonSlice this[JsonRole role] =>
        role == JsonRole.Exception && _places[(int)role].Length == 0 ? At(JsonRole.Error) : At(role);

    public static JsonRoleMap Of(JsonSlice value, JsonKeys keys)
    {
        var parts = new JsonRoleMap(value.Raw, keys);
        parts.AddMembers(value, isInGroup: true);
        return parts;
    }

    public void Add(ReadOnlySpan<byte> name, JsonSlice value) => Add(name, value, isInGroup: false);

    /// <summary>Whether this very value has a role, and so is no value of the record's.</summary>
    public readonly bool Holds(ReadOnlySpan<byte> name, JsonSlice value) =>
        this[keys.RoleOf(name) is not JsonRole.Error and JsonRole role ? role : JsonRole.Exception].Raw.Overlaps(value.Raw);

    private readonly JsonSlice At(JsonRole role) => _places[(int)role].In(_json);

    private void Add(ReadOnlySpan<byte> name, JsonSlice value, bool isInGroup)
    {
        JsonRole role = keys.RoleOf(name);
        if (role == JsonRole.Value || !At(role).Raw.IsEmpty || !Suits(role, value))
        {
            return;
        }

        _json.Overlaps(value.Raw, out int start);
        _places[(int)role] = new JsonRange(start, value.Raw.Length, value.IsEscaped);
        if (role == JsonRole.Group && !isInGroup)
        {
            AddMembers(value, isInGroup: true);
        }
    }

    private void AddMembers(JsonSlice value, bool isInGroup)
    {
        for (JsonEnumerator members = value.Children(); members.MoveNext();)
        {
            Add(members.Name.Utf8, members.Value, isInGroup);
        }
    }

    private static bool Suits(JsonRole role, JsonSlice value) => role switch
    {
        JsonRole.Time or JsonRole.Level => value.IsString || value.IsNumber,
        JsonRole.Template or JsonRole.Category or JsonRole.ExceptionType or JsonRole.ExceptionMessage => value.IsString,
        JsonRole.Exception or JsonRole.Error or JsonRole.StackTrace =>
            value.Raw.Length > "\"\"".Length && (value.IsString || value.IsArray || value.IsObject),
        JsonRole.Values or JsonRole.Group => value.IsObject,
        JsonRole.Scopes => value.IsArray,
        JsonRole.EventId => value.IsNumber,
        _ => value.HasValue,
    };

    [InlineArray((int)JsonRole.Group + 1)]
    private struct Places
    {
        private JsonRange _first;
    }
}
