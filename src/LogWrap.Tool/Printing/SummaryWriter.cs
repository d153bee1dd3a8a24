using LogWrap.Tool.Filtering;
using LogWrap.Tool.Summarizing;

namespace LogWrap.Tool.Printing;

/// <summary>Counts the selected entries, and writes the summary once the input has ended.</summary>
internal sealed class SummaryWriter(Summary summary, Action<Summary> write) : IEntryWriter
{
    public void Add(SelectedEntry selected) => summary.Add(selected.Entry);

    public void Flush()
    {
        // Any later entry could change the order of the groups.
    }

    public void Finish() => write(summary);
}
