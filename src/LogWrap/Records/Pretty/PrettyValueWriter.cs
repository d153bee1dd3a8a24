namespace LogWrap.Records;

/// <summary>Text that a <see cref="PrettyValueWriter"/> can append to.</summary>
internal interface ITextOutput
{
    void Append(ReadOnlySpan<char> text);
}

/// <summary>
/// Writes one value in Pretty's notation, such as <c>Order { Id: 7, Tags: ["new"] }</c>. An adapter walks through its
/// own kind of value, and calls this writer for each part.
/// </summary>
internal struct PrettyValueWriter(ITextOutput output)
{
    private int _depth;
    private bool _needsComma;

    public readonly bool IsInStructure => _depth > 0;

    /// <summary>Writes a scalar. Outside a structure, it is quoted if its end would otherwise be unclear.</summary>
    public void WriteLiteral(ReadOnlySpan<char> text) =>
        Write(text, isQuoted: !IsInStructure && ValueQuotes.AreNeededAfterName(text));

    public void Write(ReadOnlySpan<char> text, bool isQuoted)
    {
        output.Append(_needsComma ? ", " : "");
        _needsComma = true;
        if (!isQuoted)
        {
            output.Append(text);
            return;
        }

        output.Append("\"");
        for (int quote = text.IndexOf('"'); quote >= 0; quote = text.IndexOf('"'))
        {
            output.Append(text[..quote]);
            output.Append("\\\"");
            text = text[(quote + 1)..];
        }

        output.Append(text);
        output.Append("\"");
    }

    public void WriteName(ReadOnlySpan<char> name) => Open(name, ": ", depthChange: 0);

    public void StartObject(ReadOnlySpan<char> type) => Open(type, type.IsEmpty ? "{ " : " { ", depthChange: 1);

    public void EndObject() => Close(" }");

    public void StartList() => Open("", "[", depthChange: 1);

    public void EndList() => Close("]");

    private void Open(ReadOnlySpan<char> text, string punctuation, int depthChange)
    {
        Write(text, isQuoted: false);
        output.Append(punctuation);
        _depth += depthChange;
        _needsComma = false;
    }

    private void Close(string punctuation)
    {
        output.Append(punctuation);
        _depth--;
        _needsComma = true;
    }
}
