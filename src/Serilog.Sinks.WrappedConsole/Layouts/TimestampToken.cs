using System.Globalization;
using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;
using Serilog.Sinks.SystemConsole.Themes;
using Serilog.Sinks.WrappedConsole.Themes;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders <c>{Timestamp}</c> or <c>{UtcTimestamp}</c>.</summary>
internal sealed class TimestampToken : EventLayout
{
    private readonly PropertyToken _token;
    private readonly ThemePalette _palette;
    private readonly IFormatProvider? _provider;
    private readonly bool _isUtc;
    private readonly bool _isDefaultFormat;
    private readonly bool _hasCustomFormatter;

    /// <exception cref="FormatException">The token's format is not valid.</exception>
    public TimestampToken(PropertyToken token, ThemePalette palette, IFormatProvider? provider, bool isUtc)
    {
        (_token, _palette, _provider, _isUtc) = (token, palette, provider, isUtc);
        bool isInvariant = provider is null || provider == CultureInfo.InvariantCulture;
        _isDefaultFormat = token.Format == "HH:mm:ss" && !isUtc && isInvariant;
        _hasCustomFormatter = provider?.GetFormat(typeof(ICustomFormatter)) is not null;
        if (!_hasCustomFormatter)
        {
            _ = isUtc
                ? DateTime.UnixEpoch.ToString(token.Format, provider)
                : DateTimeOffset.UnixEpoch.ToString(token.Format, provider);
        }
    }

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        using var scope = new StyleAndAlignmentScope(record, _token, _palette, ConsoleThemeStyle.SecondaryText);
        if (_isDefaultFormat)
        {
            Span<char> buffer = stackalloc char[16];
            record.AppendText(TimeFormatter.FormatClock(logEvent.Timestamp, fractionDigits: 0, buffer));
        }
        else if (_isUtc && !_hasCustomFormatter)
        {
            Append(record, logEvent.Timestamp.UtcDateTime);
        }
        else
        {
            Append(record, _isUtc ? logEvent.Timestamp.ToUniversalTime() : logEvent.Timestamp);
        }
    }

    private void Append<T>(RecordBuilder record, T time)
        where T : ISpanFormattable
    {
        Span<char> buffer = stackalloc char[64];
        IFormatProvider provider = _provider ?? CultureInfo.InvariantCulture;
        int length = 0;
        bool fits = !_hasCustomFormatter && time.TryFormat(buffer, out length, _token.Format, provider);

        // The format comes from the template, not from logged data, so AppendLayout keeps any colours in it.
        record.AppendLayout(fits ? buffer[..length] : UserText.Format(time, _token.Format, provider));
    }
}
