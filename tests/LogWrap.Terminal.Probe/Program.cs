// The child process of the terminal tests: "probe LOGGER STEP...". Loggers.cs and Steps.cs list them.
using LogWrap.Terminal.Probe;

var steps = new Steps();
steps.Run("logger:" + args[0]);
Array.ForEach(args[1..], steps.Run);
steps.Finish();
