using LogWrap.Tool.Entries;
using LogWrap.Tool.Input;

namespace LogWrap.Tool.Formats;

/// <summary>The parts of a JSON record that are decoded only on request.</summary>
internal sealed record JsonReadOptions
{
    /// <summary>Decides from a record's header whether to read its message and exception. Null means yes.</summary>
    public Predicate<Entry>? NeedsText { get; init; }

    public bool NeedsAllValues { get; init; }

    /// <summary>The values that flags name. A name such as <c>Order.Id</c> may lead to a nested value.</summary>
    public string[] ValueNames { get; init; } = [];

    /// <summary>Whether to set <see cref="Entry.Template"/> even if no value is read.</summary>
    public bool NeedsTemplate { get; init; }

    /// <summary>Whether to set <see cref="EntryValue.Json"/>.</summary>
    public bool NeedsJsonOfValues { get; init; }

    /// <summary>Decides, from a record's JSON, whether to set <see cref="Entry.Json"/>.</summary>
    public Utf8Predicate? KeepsJson { get; init; }
}
