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
    public Range NameRange { get; private set; }

    public Range ValueRange { get; private set; }

    public readonly JsonSlice Name => new(_json[NameRange]);

    public readonly JsonSlice Value => new(_json[ValueRange]);

    public bool MoveNext()
    {
        if (!_reader.Read() || _reader.CurrentDepth == 0)
        {
            // Reading on finds any text after the end.
            return _reader.Read();
        }

        if (_reader.TokenType == JsonTokenType.PropertyName)
        {
            int name = (int)_reader.TokenStartIndex;
            NameRange = name..(name + _reader.ValueSpan.Length + 2);
            _reader.Read();
        }

        int start = (int)_reader.TokenStartIndex;
        _reader.Skip();
        ValueRange = start..(int)_reader.BytesConsumed;
        return true;
    }
}
