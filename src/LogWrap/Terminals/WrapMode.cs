namespace LogWrap;

/// <summary>When records are wrapped. The variable <c>LOGWRAP_WIDTH</c> overrides it.</summary>
public enum WrapMode
{
    /// <summary>Wrap on a terminal and under <c>dotnet watch</c>. Wrap other output only if a width is set.</summary>
    Auto,

    /// <summary>Like <see cref="Auto"/>, but also wrap redirected output to the process's terminal, if any.</summary>
    Always,

    /// <summary>Never wrap, even if a width is set. Records are only indented and escaped.</summary>
    Never,

    /// <summary>
    /// Like <see cref="Always"/>, but if no width is found, apply Pretty and folding without breaking any row. Use this
    /// for an IDE's output window, a test runner or CI, which break long lines themselves.
    /// </summary>
    Soft,
}
