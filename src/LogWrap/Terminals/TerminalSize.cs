namespace LogWrap.Terminals;

internal readonly record struct TerminalSize(int Columns, int Rows)
{
    public bool IsKnown => Columns > 0;

    /// <summary>One column is left free, because a full row misbehaves on some terminals.</summary>
    public int TextWidth => Math.Max(1, Columns - 1);
}
