namespace LogWrap.Unicode;

internal static class VisibleSpace
{
    /// <summary>
    /// The placeholder in a record's text for a space that is visible, such as one with a background colour, and must
    /// not be treated as whitespace. Unicode reserves this code point for internal use, and it is escaped in user text.
    /// </summary>
    public const char Character = '\uFDD0';
}
