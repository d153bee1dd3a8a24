using LogWrap.Tool.Filtering;

namespace LogWrap.Tool.Printing;

/// <summary>Writes entries for people to read, in the Pretty layout or with a template.</summary>
internal sealed class PrettyWriter : IEntryWriter
{
    private readonly ParallelRenderer _renderer;
    private readonly EntrySequencer _sequencer;

    public PrettyWriter(ToolOptions options, EntryRenderer renderer, StandardOutput output)
    {
        _renderer = new ParallelRenderer(renderer, output);
        _sequencer = new EntrySequencer(options, renderer, _renderer.Add);
    }

    public void Add(SelectedEntry selected) => _sequencer.Add(selected);

    public void Flush() => _renderer.Flush();

    public void FlushIfOverdue() => _renderer.FlushIfOverdue();
}
