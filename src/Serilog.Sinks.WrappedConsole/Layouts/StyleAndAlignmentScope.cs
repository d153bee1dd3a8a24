using LogWrap.Records;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Styles and aligns the text that is appended until this scope is disposed. Padding is styled too.</summary>
internal readonly ref struct StyleAndAlignmentScope
{
    private readonly RecordBuilder _record;
    private readonly PropertyToken _token;
    private readonly ThemePalette _palette;
    private readonly ConsoleThemeStyle _style;
    private readonly int _start;

    public StyleAndAlignmentScope(
        RecordBuilder record, PropertyToken token, ThemePalette palette, ConsoleThemeStyle style)
    {
        (_record, _token, _palette, _style) = (record, token, palette, style);
        palette.Open(record, style);
        _start = record.Position;
    }

    public void Dispose()
    {
        _token.Align(_record, _start);
        _palette.Close(_record, _style);
    }
}
