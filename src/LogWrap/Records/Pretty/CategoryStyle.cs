using System.Diagnostics.CodeAnalysis;

namespace LogWrap;

/// <summary>How Pretty shows a record's category.</summary>
[SuppressMessage("Naming", "CA1720", Justification = "Short is an adjective here, and not the type.")]
public enum CategoryStyle
{
    /// <summary>The last one or two parts of the name, such as <c>Billing.Ledger</c>.</summary>
    Short,

    /// <summary>The whole name.</summary>
    Full,

    /// <summary>No category.</summary>
    Hidden,
}
