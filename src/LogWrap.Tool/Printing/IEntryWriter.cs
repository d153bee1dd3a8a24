using LogWrap.Tool.Filtering;

namespace LogWrap.Tool.Printing;

/// <summary>Writes the selected entries in one of the tool's output formats. One thread at a time calls it.</summary>
internal interface IEntryWriter
{
    void Add(SelectedEntry selected);

    /// <summary>Writes everything that can be written before the input ends.</summary>
    void Flush();

    /// <summary>Is called after each batch. A filter may keep too few entries to fill any buffer.</summary>
    void FlushIfOverdue() => Flush();

    /// <summary>Writes whatever had to wait for the end of the input.</summary>
    void Finish() => Flush();
}
