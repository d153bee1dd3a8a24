using System.Text.Json;

namespace LogWrap.Tool.Json;

/// <summary>Walks an object's members or an array's items, and throws <see cref="JsonException"/> at a fault.</summary>
internal ref struct JsonChildren
{
    private readonly ReadOnlySpan<byte> _json;
    private Utf8JsonReader _reader;

    public JsonChildren(ReadOnlySpan<byte> json)
    {
        _json = json;
        _reader = new Utf8JsonReader(json);
        _reader.Read();
    }

    /// <summary>Empty for an array's item.</summary>
    public JsonPlace NamePlace { get; private set; }

    public bool IsNameEscaped { get; private set; }

    public JsonPlace ValuePlace { get; private set; }

    public readonly JsonSlice Name => NamePlace.In(_json);

    public readonly JsonSlice Value => ValuePlace.In(_json);

    public bool MoveNext()
    {
        if (!_reader.Read() || _reader.CurrentDepth == 0)
        {
            // Reading on finds any text after the end.
            return _reader.Read();
        }

        if (_reader.TokenType == JsonTokenType.PropertyName)
        {
            NamePlace = new JsonPlace((int)_reader.TokenStartIndex, _reader.ValueSpan.Length + 2);
            IsNameEscaped = _reader.ValueIsEscaped;
            _reader.Read();
        }

        int start = (int)_reader.TokenStartIndex;
        _reader.Skip();
        ValuePlace = new JsonPlace(start, (int)_reader.BytesConsumed - start);
        return true;
    }
}
