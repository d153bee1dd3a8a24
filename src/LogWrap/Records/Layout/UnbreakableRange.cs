namespace LogWrap.Records;

/// <summary>A URL or source location that should stay on one row, so that it can be clicked or copied.</summary>
/// <param name="Start">The start index, including any opening quotes and brackets.</param>
/// <param name="End">The end index, including any trailing punctuation.</param>
/// <param name="Cells">The width in cells, or <see cref="int.MaxValue"/> if the range is too wide for any row.</param>
internal readonly record struct UnbreakableRange(int Start, int End, int Cells)
{
    public bool Overflows => Cells == int.MaxValue;
}
