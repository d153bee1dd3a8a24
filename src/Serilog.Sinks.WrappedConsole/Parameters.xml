<!-- The documentation of the extension methods' parameters. Each method includes the groups that it takes. -->
<parameters>
  <options>
    <param name="sinkConfiguration">The sink configuration.</param>
    <param name="configure">Sets the options.</param>
    <returns>The logger configuration.</returns>
    <exception cref="T:System.ArgumentException">An option is not valid. The message names the option.</exception>
  </options>
  <all>
    <param name="sinkConfiguration">The sink configuration.</param>
    <param name="restrictedToMinimumLevel">
      The minimum level of the events that are written. It is ignored when <paramref name="levelSwitch"/> is given.
    </param>
    <param name="levelSwitch">A switch that changes the minimum level while the program runs.</param>
    <param name="longWords">What happens to a word that is wider than a row.</param>
    <param name="foldExceptions">
      Whether stack traces are shortened when an event is wrapped. Pretty overrides this; use
      <c>PrettyOptions.FullStackTraces</c> on the options object there.
    </param>
    <param name="foldedNamespaces">
      The namespaces whose stack frames are folded. Null selects the namespaces of .NET and of common libraries.
    </param>
    <param name="expandValues">
      Whether a value that is too wide for a row is shown one member per row. Pretty overrides this; use
      <c>PrettyOptions.InlineValues</c> on the options object there.
    </param>
    <returns>The logger configuration.</returns>
    <exception cref="T:System.ArgumentException">A setting is not valid. The message names the setting.</exception>
  </all>
  <template>
    <param name="outputTemplate">The layout of an event. Later rows line up with <c>{Message}</c>.</param>
    <param name="formatProvider">Formats values and timestamps. Null selects the invariant culture.</param>
    <param name="theme">The colours. Null selects the Literate theme if the console is coloured.</param>
    <param name="allowMessageColors">
      Whether colour sequences in logged text are let through. Every other control character is still escaped.
    </param>
  </template>
  <pretty>
    <param name="pretty">
      Whether wrapped events get a short header, with exceptions folded, values expanded and text highlighted. Pretty
      is off where output is redirected, as in a container, an IDE's output window or CI. To turn it on there, pass
      <c>wrap: WrapMode.Soft</c> or a width. For the console, <c>LOGWRAP_WIDTH=soft</c> turns it on too, and so does a
      debugger if <c>wrap</c> has its default.
    </param>
  </pretty>
  <formatter>
    <param name="pretty">
      Whether a terminal gets a short header, with exceptions folded, values expanded and text highlighted, instead of
      the formatter's output. Redirected output is always the formatter's; use the overload with a template to get
      Pretty there.
    </param>
    <param name="formatter">
      Formats each event. Its colours are kept, other control characters are escaped, and JSON is never wrapped.
    </param>
    <param name="hangingIndent">The indent of every row but an event's first. It must be at least 1.</param>
  </formatter>
  <width>
    <param name="width">
      The maximum width of a row, in terminal cells. Null uses the terminal's width, and leaves redirected output
      unwrapped.
    </param>
    <param name="wrap">When to wrap. The <c>LOGWRAP_WIDTH</c> environment variable overrides this and the width.</param>
  </width>
  <streams>
    <param name="standardErrorFromLevel">Events at this level or higher go to standard error.</param>
    <param name="syncRoot">The object that is locked while writing. With null, all wrapped sinks share a lock.</param>
    <param name="output">A writer that replaces the console. It is treated as redirected and never disposed.</param>
  </streams>
  <redirect>
    <param name="applyThemeToRedirectedOutput">Whether redirected output is coloured too.</param>
  </redirect>
  <batch>
    <param name="batchWrites">
      Whether a background thread writes events in batches. Batches bypass <c>Console.SetOut</c> and any sync root.
    </param>
  </batch>
</parameters>
