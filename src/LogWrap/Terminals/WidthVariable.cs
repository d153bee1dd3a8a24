using System.Globalization;

namespace LogWrap.Terminals;

/// <summary>The parsed <c>LOGWRAP_WIDTH</c> variable, which overrides the width that is set in code.</summary>
/// <param name="IsSet">Whether the variable has a valid value, and so decides the width.</param>
/// <param name="Width">The requested width, or null for no wrapping.</param>
/// <param name="InvalidValue">The variable's text, if it could not be parsed.</param>
internal readonly record struct WidthVariable(bool IsSet, int? Width = null, string? InvalidValue = null)
{
    public const string Name = "LOGWRAP_WIDTH";

    public bool IsSoft => Width == OutputTarget.SoftWidth;

    public static WidthVariable Parse(string? text)
    {
        if (string.IsNullOrWhiteSpace(text))
        {
            return default;
        }

        if (text.Trim().Equals("off", StringComparison.OrdinalIgnoreCase))
        {
            return new WidthVariable(IsSet: true);
        }

        if (text.Trim().Equals("soft", StringComparison.OrdinalIgnoreCase))
        {
            return new WidthVariable(IsSet: true, OutputTarget.SoftWidth);
        }

        bool isWidth = int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int width);
        return isWidth && width > 0 ? new(IsSet: true, width) : new(IsSet: false, InvalidValue: text);
    }

    /// <summary>Warns once that an invalid value is ignored. A typo in a shell should not stop the program.</summary>
    public void WarnIfInvalid()
    {
        if (InvalidValue is not null)
        {
            VariableWarnings.WarnOnce(Name, $"must be off, soft or a number of 1 or more, but was '{InvalidValue}'.");
        }
    }
}
