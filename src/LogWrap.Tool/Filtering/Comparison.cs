using System.Globalization;
using System.IO.Enumeration;
using LogWrap.Tool.Entries;

namespace LogWrap.Tool.Filtering;

/// <summary>One <c>--where</c> flag, such as <c>Elapsed&gt;1000</c> or <c>StatusCode=5*</c>.</summary>
internal sealed class Comparison
{
    private const string Example = "must be like UserId=7, 'StatusCode=5*', 'Path!=/health' or 'Elapsed>1000'";

    // An operator comes before the shorter operators that it starts with.
    private static readonly string[] Operators = ["!=", "<=", ">=", "==", "=", "<", ">"];

    private readonly string _operator;
    private readonly decimal? _number;
    private readonly TimeSpan? _duration;
    private readonly string? _wildcard;

    /// <exception cref="FormatException">The text is not a comparison.</exception>
    public Comparison(string text)
    {
        int start = text.IndexOfAny(['=', '<', '>']);
        start -= start > 0 && text.AsSpan(start - 1).StartsWith("!=") ? 1 : 0;
        Name = text[..Math.Max(0, start)].Trim();
        if (Name.Length == 0)
        {
            throw new FormatException(Example);
        }

        _operator = Operators.First(name => text.AsSpan(start).StartsWith(name));
        Operand = text[(start + _operator.Length)..];

        // In "Id = 7" the spaces belong to the operator, but in "Name= a" the space belongs to the value.
        Operand = text[start - 1] == ' ' ? Operand.TrimStart(' ') : Operand;
        (_number, _duration) = (NumberOf(Operand), DurationOf(Operand));
        _wildcard = Operand.Contains('*') ? Operand.Replace(@"\", @"\\").Replace("?", @"\?") : null;
        bool isReversed = IsEquality && Operand is ['<' or '>', ..] && NumberOf(Operand[1..]) is not null;
        if (isReversed || (IsOrdering && _number is null && _duration is null))
        {
            throw new FormatException($"can use <, <=, > and >= only with a number or 00:00:01.5, and {Example}");
        }
    }

    public string Name { get; }

    public string Operand { get; }

    public bool IsEquality => _operator is "=" or "==";

    private bool IsOrdering => _operator[0] is '<' or '>';

    /// <summary>Whether the comparison holds for the values that a record has under the name.</summary>
    public bool HoldsFor(List<EntryValue> values) =>
        IsOrdering ? values.Exists(IsInRange) : values.Exists(IsEqual) == IsEquality;

    /// <summary>Whether a value is a number or a duration, if the comparison needs that.</summary>
    public bool CanCompare(List<EntryValue> values) =>
        !IsOrdering || values.Exists(value => OrderOf(value) is not null);

    private static decimal? NumberOf(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number : null;

    // TimeSpan.TryParse would take 24:00:00 for 24 days.
    private static TimeSpan? DurationOf(string text) =>
        text.Contains(':') && TimeSpan.TryParseExact(text, "c", formatProvider: null, out TimeSpan time) ? time : null;

    // A string such as "007" or "1e5" may be an id, so only a real number is equal to another spelling of itself.
    private bool IsEqual(EntryValue value)
    {
        bool isString = value.Text.StartsWith('"');
        return _wildcard is not null ? FileSystemName.MatchesSimpleExpression(_wildcard, value.PlainText, !isString)
            : isString ? value.PlainText == Operand
            : value.Text.Equals(Operand, StringComparison.OrdinalIgnoreCase) || OrderOf(value) == 0;
    }

    private bool IsInRange(EntryValue value) => OrderOf(value) switch
    {
        null => false,
        0 => _operator.EndsWith('='),
        int order => _operator[0] == (order < 0 ? '<' : '>'),
    };

    private int? OrderOf(EntryValue value) =>
        _number is decimal number ? NumberOf(value.PlainText)?.CompareTo(number)
        : _duration is TimeSpan duration ? DurationOf(value.PlainText)?.CompareTo(duration)
        : null;
}
