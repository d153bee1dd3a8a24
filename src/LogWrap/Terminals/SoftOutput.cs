namespace LogWrap.Terminals;

/// <summary>When a record may get soft output, which has the wrapped layout but no row broken.</summary>
internal enum SoftOutput
{
    /// <summary>When <see cref="WrapMode.Soft"/> or the <c>LOGWRAP_WIDTH</c> variable asks for it.</summary>
    OnRequest,

    /// <summary>Also when the output is redirected under a debugger, and so probably goes to an IDE's window.</summary>
    OnRequestOrInIde,

    /// <summary>Never, because another program reads the output.</summary>
    Never,
}
