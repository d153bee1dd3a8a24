namespace LogWrap;

/// <summary>When records are wrapped. The variable <c>LOGWRAP_WIDTH</c> overrides it.</summary>
public enum WrapMode
{
    /// <summary>On a terminal and under <c>dotnet watch</c>; other output only if a width is given.</summary>
    Auto,

    /// <summary>As <see cref="Auto"/>, and redirected output follows the process's terminal if it has one.</summary>
    Always,

    /// <summary>Not at all, whatever the width. Records are only indented and escaped.</summary>
    Never,
}
