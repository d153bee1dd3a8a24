using LogWrap.Records;
using Serilog.Parsing;

namespace Serilog.Sinks.WrappedConsole.Layouts;

internal static class TokenAlignment
{
    /// <summary>Pads the text appended since <paramref name="start"/> to the token's alignment, if any.</summary>
    public static void Align(this PropertyToken token, RecordBuilder record, int start)
    {
        if (token.Alignment is Alignment alignment)
        {
            record.Align(start, alignment.Direction == AlignmentDirection.Left ? -alignment.Width : alignment.Width);
        }
    }
}
