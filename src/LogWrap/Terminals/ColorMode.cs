namespace LogWrap.Terminals;

/// <summary>When a program wants colour. Environment variables can override all but Always and Never.</summary>
public enum ColorMode
{
    /// <summary>Colour on a terminal.</summary>
    Auto,

    /// <summary>Colour on a terminal and on redirected output.</summary>
    EvenIfRedirected,

    /// <summary>Colour, whatever the environment says.</summary>
    Always,

    /// <summary>No colour, whatever the environment says.</summary>
    Never,
}
