namespace LogWrap.Records;

/// <summary>A URL or a source location, which is only of use while it is whole.</summary>
/// <param name="Start">Where it starts, with the quotes and brackets around it.</param>
/// <param name="End">Where it ends, with the punctuation after it.</param>
/// <param name="Cells">
/// Its width; <see cref="int.MaxValue"/> if no row can hold it, and it is left to the terminal.
/// </param>
internal readonly record struct UnbreakableRange(int Start, int End, int Cells)
{
    public bool Overflows => Cells == int.MaxValue;
}
