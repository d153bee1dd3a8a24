using LogWrap.Records;
using Serilog.Events;
using Serilog.Parsing;

namespace Serilog.Sinks.WrappedConsole.Layouts;

/// <summary>Renders an event in the Pretty layout, or with <c>ownLayout</c> if the output is not wrapped.</summary>
/// <param name="ownLayout">The layout of output that is not wrapped.</param>
/// <param name="outputTemplate">The template that names the values to show after the message.</param>
/// <param name="settings">The settings of the Pretty layout.</param>
/// <param name="provider">The culture of the values.</param>
internal sealed class PrettyEventLayout(
    EventLayout ownLayout, MessageTemplate outputTemplate, PrettySettings settings, IFormatProvider? provider)
    : EventLayout
{
    private readonly PrettyComposer _composer = new(
        outputTemplate.Tokens.OfType<PropertyToken>()
            .Where(token => token.PropertyName is not
                ("Timestamp" or "UtcTimestamp" or "Level" or "Message" or "NewLine" or "Exception"))
            .Select(token => (token.PropertyName, token.Format)),
        settings);

    public override void Compose(LogEvent logEvent, RecordBuilder record)
    {
        if (record.NeedsOwnLayout)
        {
            ownLayout.Compose(logEvent, record);
        }

        _composer.Compose(record, new PrettyEvent(logEvent, provider));
    }
}
