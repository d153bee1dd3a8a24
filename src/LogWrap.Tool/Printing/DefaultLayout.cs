using LogWrap.Templates;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Printing;

/// <summary>
/// The template when none is given. A column appears with the first record that has something for it.
/// </summary>
internal sealed class DefaultLayout(bool color)
{
    private const int ClockCells = 8;
    private const int WidestTime = 32;

    // With the time and the level, that leaves a message half of 60 columns to hang in.
    private const int CategoryCells = 14;

    private int _timeCells;
    private bool _hasCategory;
    private TemplateLayout? _template;

    public TemplateLayout For(Entry entry)
    {
        int timeCells = entry.Time is not null ? ClockCells : Math.Min(entry.TimeText?.Length ?? 0, WidestTime);
        bool hasCategory = !entry.Category.IsEmpty;
        if (_template is null || timeCells > _timeCells || (hasCategory && !_hasCategory))
        {
            _timeCells = Math.Max(_timeCells, timeCells);
            _hasCategory |= hasCategory;
            string time = _timeCells > 0 ? Styled($"{{Timestamp,-{_timeCells}}}", "\e[90m") + " " : "";
            string category = _hasCategory ? Styled($"{{Category,-{CategoryCells}:short}}", "\e[36m") + " " : "";
            _template = new TemplateLayout(time + "{Level} " + category + "{Message}");
        }

        return _template;
    }

    private string Styled(string token, string style) => color ? style + token + "\e[0m" : token;
}
