namespace LogWrap;

/// <summary>Receives one visible row of a <see cref="LogPane"/>.</summary>
/// <typeparam name="TState">The type of the caller's state.</typeparam>
/// <param name="row">The row, valid only during the call.</param>
/// <param name="state">The caller's state, which avoids allocating a closure.</param>
public delegate void PaneRowVisitor<in TState>(PaneRow row, TState state);

/// <summary>One visible row of a <see cref="LogPane"/>.</summary>
public readonly ref struct PaneRow
{
    internal PaneRow(ReadOnlySpan<char> text, int index, int width, RecordLevel level)
    {
        Text = text;
        Index = index;
        Width = width;
        Level = level;
    }

    /// <summary>The row as it is drawn: indented, with tabs as spaces, and without a line end.</summary>
    public ReadOnlySpan<char> Text { get; }

    /// <summary>The row's position in the window, where 0 is the top.</summary>
    public int Index { get; }

    /// <summary>The width of <see cref="Text"/>, in terminal cells.</summary>
    public int Width { get; }

    /// <summary>The level of the record that the row belongs to.</summary>
    public RecordLevel Level { get; }
}
