using System.Globalization;

namespace LogWrap.Records;

/// <summary>
/// Parses the text of a configuration value. Blank text gives null, and bad text an
/// <see cref="InvalidOperationException"/> that names the key.
/// </summary>
internal static class OptionText
{
    public static bool? ToBoolean(string key, string? text) =>
        bool.TryParse(text, out bool value) ? value : Reject<bool>(key, text, "true or false");

    public static int? ToPositive(string key, string? text) =>
        int.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out int value) && value > 0
            ? value
            : Reject<int>(key, text, "a whole number of 1 or more");

    public static T? ToEnum<T>(string key, string? text)
        where T : struct, Enum
    {
        // Enum.TryParse would combine several names, as it does for flags.
        bool isOneName = text?.Contains(',', StringComparison.Ordinal) == false;
        return isOneName && Enum.TryParse(text, ignoreCase: true, out T value) && Enum.IsDefined(value)
            ? value
            : Reject<T>(key, text, "one of " + string.Join(", ", Enum.GetNames<T>()));
    }

    private static T? Reject<T>(string key, string? text, string expected)
        where T : struct => string.IsNullOrWhiteSpace(text)
        ? null
        : throw new InvalidOperationException($"{key} must be {expected}, but was '{text}'.");
}
