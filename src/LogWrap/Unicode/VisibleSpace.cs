namespace LogWrap.Unicode;

internal static class VisibleSpace
{
    /// <summary>
    /// Stands in a record's text for a space that shows, and so is no whitespace. Unicode sets this code point aside
    /// for a program's own use; in users' text it is escaped.
    /// </summary>
    public const char Character = '\uFDD0';
}
