namespace LogWrap.Terminals;

/// <summary>What a program asks for, before the environment has its say.</summary>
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
