namespace LogWrap.Terminals;

internal readonly record struct TerminalSize(int Columns, int Rows)
{
    public bool IsKnown => Columns > 0;

    /// <summary>The width for text. One column is left free, as a full row misbehaves on some terminals.</summary>
    public int TextWidth => Math.Max(1, Columns - 1);
}
