using System.Runtime.CompilerServices;
using LogWrap.Tool.Json;

namespace LogWrap.Tool.Formats;

/// <summary>The members of one object by their roles. The first to ask for a role has it.</summary>
internal ref struct JsonParts(ReadOnlySpan<byte> json, JsonKeys keys)
{
    private readonly ReadOnlySpan<byte> _json = json;
    private Places _places;

    public readonly JsonSlice this[Role role] =>
        role == Role.Exception && _places[(int)role].Length == 0 ? At(Role.Error) : At(role);

    public static JsonParts Of(JsonSlice value, JsonKeys keys)
    {
        var parts = new JsonParts(value.Raw, keys);
        parts.AddMembers(value, isInGroup: true);
        return parts;
    }

    public void Add(ReadOnlySpan<byte> name, JsonSlice value) => Add(name, value, isInGroup: false);

    /// <summary>Whether this very value has a role, and so is no value of the record's.</summary>
    public readonly bool Holds(ReadOnlySpan<byte> name, JsonSlice value) =>
        this[keys.RoleOf(name) is not Role.Error and Role role ? role : Role.Exception].Raw.Overlaps(value.Raw);

    private readonly JsonSlice At(Role role) => _places[(int)role].In(_json);

    private void Add(ReadOnlySpan<byte> name, JsonSlice value, bool isInGroup)
    {
        Role role = keys.RoleOf(name);
        if (role == Role.Value || !At(role).Raw.IsEmpty || !Suits(role, value))
        {
            return;
        }

        _json.Overlaps(value.Raw, out int start);
        _places[(int)role] = new JsonPlace(start, value.Raw.Length, value.IsEscaped);
        if (role == Role.Group && !isInGroup)
        {
            AddMembers(value, isInGroup: true);
        }
    }

    private void AddMembers(JsonSlice value, bool isInGroup)
    {
        for (JsonChildren members = value.Children(); members.MoveNext();)
        {
            Add(members.Name.Utf8, members.Value, isInGroup);
        }
    }

    private static bool Suits(Role role, JsonSlice value) => role switch
    {
        Role.Time or Role.Level => value.IsString || value.IsNumber,
        Role.Template or Role.Category or Role.ExceptionType or Role.ExceptionMessage => value.IsString,
        Role.Exception or Role.Error or Role.StackTrace =>
            value.Raw.Length > "\"\"".Length && (value.IsString || value.IsArray || value.IsObject),
        Role.Values or Role.Group => value.IsObject,
        Role.Scopes => value.IsArray,
        Role.EventId => value.IsNumber,
        _ => value.HasValue,
    };

    [InlineArray((int)Role.Group + 1)]
    private struct Places
    {
        private JsonPlace _first;
    }
}
