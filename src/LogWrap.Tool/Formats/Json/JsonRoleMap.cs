using System.Runtime.CompilerServices;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>Looks up a JSON object's members by role. If several members fit a role, the first one is used.</summary>
internal ref struct JsonRoleMap(ReadOnlySpan<byte> json, JsonKeys keys)
{
    private readonly ReadOnlySpan<byte> _json = json;
    private RangesByRole _ranges;

    public readonly JsonSlice this[JsonRole role] =>
        role == JsonRole.Exception && _ranges[(int)role].Length == 0 ? At(JsonRole.Error) : At(role);

    public static JsonRoleMap Of(JsonSlice value, JsonKeys keys)
    {
        var roles = new JsonRoleMap(value.Raw, keys);
        roles.AddMembers(value, isInGroup: true);
        return roles;
    }

    public void AddMembers(in IndexedJsonObject members)
    {
        for (int index = 0; index < members.Count; index++)
        {
            JsonRole role = keys.RoleOf(members.NameAt(index));
            if (role != JsonRole.Value)
            {
                Add(role, members.ValueAt(index), isInGroup: false);
            }
        }
    }

    public void AddMembers(JsonSlice value, bool isInGroup)
    {
        for (JsonEnumerator members = value.Children(); value.IsObject && members.MoveNext();)
        {
            Add(keys.RoleOf(members.Name.Utf8), members.Value, isInGroup);
        }
    }

    /// <summary>Whether this exact member was chosen for its role, and is therefore not an ordinary property.</summary>
    public readonly bool FillsRole(ReadOnlySpan<byte> name, JsonSlice value) =>
        this[keys.RoleOf(name) is not JsonRole.Error and JsonRole role ? role : JsonRole.Exception]
            .Raw.Overlaps(value.Raw);

    private readonly JsonSlice At(JsonRole role) => _ranges[(int)role].In(_json);

    private void Add(JsonRole role, JsonSlice value, bool isInGroup)
    {
        if (role == JsonRole.Value || !At(role).Raw.IsEmpty || !IsValidFor(role, value))
        {
            return;
        }

        _json.Overlaps(value.Raw, out int start);
        _ranges[(int)role] = new JsonRange(start, value.Raw.Length, value.IsEscaped);
        if (role == JsonRole.Group && !isInGroup)
        {
            AddMembers(value, isInGroup: true);
        }
    }

    private static bool IsValidFor(JsonRole role, JsonSlice value) => role switch
    {
        JsonRole.Time or JsonRole.Level => value.IsString || value.IsNumber,
        JsonRole.Template or JsonRole.Category or JsonRole.TraceId => value.IsString,
        JsonRole.ExceptionType or JsonRole.ExceptionMessage => value.IsString,
        JsonRole.Exception or JsonRole.Error or JsonRole.StackTrace =>
            value.Raw.Length > "\"\"".Length && (value.IsString || value.IsArray || value.IsObject),
        JsonRole.Values or JsonRole.Group or JsonRole.Details => value.IsObject,
        JsonRole.Scopes => value.IsArray,
        JsonRole.EventId => value.IsNumber,
        _ => value.HasValue,
    };

    [InlineArray((int)JsonRole.Group + 1)]
    private struct RangesByRole
    {
        private JsonRange _first;
    }
}
