using System.Globalization;

namespace LogWrap.Terminals;

/// <summary><c>LOGWRAP_WIDTH</c>, by which whoever runs a program overrides its code.</summary>
/// <param name="IsSet">Whether it decides the width.</param>
/// <param name="Width">The width that it asks for; null for no wrapping.</param>
/// <param name="InvalidValue">What it holds, if that means nothing.</param>
internal readonly record struct WidthVariable(bool IsSet, int? Width = null, string? InvalidValue = null)
{
    public const string Name = "LOGWRAP_WIDTH";

    private static int s_complaints;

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

        bool isWidth = int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int width);
        return isWidth && width > 0 ? new(IsSet: true, width) : new(IsSet: false, InvalidValue: text);
    }

    /// <summary>Says once that a bad value is ignored. A slip in a shell should not stop the program.</summary>
    public void WarnIfInvalid()
    {
        if (InvalidValue is null || Interlocked.Exchange(ref s_complaints, 1) > 0)
        {
            return;
        }

        try
        {
            string shown = string.Concat(InvalidValue.Select(c => char.IsControl(c) ? '?' : c));
            Console.Error.WriteLine($"{Name} must be off or a number of 1 or more, but was '{shown}'. It is ignored.");
        }
        catch (IOException)
        {
            // There is nowhere left to say it.
        }
    }
}
