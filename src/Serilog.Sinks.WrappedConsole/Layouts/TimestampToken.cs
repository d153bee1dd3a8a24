using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;
using Serilog.Sinks.WrappedConsole.Values;

namespace Serilog.Sinks.WrappedConsole.Layouts;

internal sealed class TimestampToken : IEventLayout
{
    private readonly PropertyToken _token;
    private readonly Palette _palette;
    private readonly IFormatProvider? _provider;
    private readonly bool _isUtc;

    /// <exception cref="FormatException">The token's format is not valid.</exception>
    public TimestampToken(PropertyToken token, Palette palette, IFormatProvider? provider, bool isUtc)
    {
        (_token, _palette, _provider, _isUtc) = (token, palette, provider, isUtc);
        if (provider?.GetFormat(typeof(ICustomFormatter)) is null)
        {
            _ = isUtc ? DateTime.UnixEpoch.ToString(token.Format, provider) : DateTimeOffset.UnixEpoch.ToString(token.Format, provider);
        }
    }

    public void Compose(LogEvent logEvent, RecordBuilder record)
    {
        _palette.Open(record, ConsoleThemeStyle.SecondaryText);
        int start = record.Length;
        if (_isUtc)
        {
            Append(record, logEvent.Timestamp.UtcDateTime);
        }
        else
        {
            Append(record, logEvent.Timestamp);
        }

        _token.Align(record, start);
        _palette.Close(record, ConsoleThemeStyle.SecondaryText);
    }

    private void Append<T>(RecordBuilder record, T time)
        where T : ISpanFormattable
    {
        if (!ScalarText.TryAppend(record, time, _token.Format, _provider))
        {
            ScalarText.Append(record, time, _token.Format, _provider);
        }
    }
}
